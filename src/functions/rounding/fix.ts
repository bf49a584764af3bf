import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { fixNumber } from '../../kernels/real/rounding.js'
import { fixFraction } from '../../scalars/fraction-math.js'
import { directedBig, type Rounder, roundingKernel, roundingSignatures, TOWARD_ZERO } from './rounder.js'

export interface Fix extends Rounder {
  /**
   * Rounds toward zero, to an integer or to a number of decimals.
   * @example fix(-2.7) // -2
   * @see floor, ceil, round
   */
  (x: number, decimals?: number): number
}

export const createFix: Factory<'fix', Fix> = defineFunction(
  'fix',
  [],
  (_, { config, self }) =>
    roundingSignatures(
      {
        number: fixNumber,
        big: directedBig(TOWARD_ZERO),
        fraction: fixFraction,
        mode: () => 'trunc',
      },
      { config, self },
    ),
  { configuredKernel: (config) => roundingKernel(fixNumber, config) },
)
export const fix: Fix = bind(createFix)
export const fixDependencies: Dependencies = { createFix }
