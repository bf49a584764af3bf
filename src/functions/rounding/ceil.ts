import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { ceilNumber } from '../../kernels/real/rounding.js'
import { ceilFraction } from '../../scalars/fraction-math.js'
import { directedBig, type Rounder, roundingKernel, roundingSignatures, UPWARD } from './rounder.js'

export interface Ceil extends Rounder {
  /**
   * Rounds up, to an integer or to a number of decimals. A value that is past a step by only round-off stays on
   * that step.
   * @example ceil(2.3) // 3
   * @example ceil(2.781, 2) // 2.79
   * @see floor, fix, round
   */
  (x: number, decimals?: number): number
}

export const createCeil: Factory<'ceil', Ceil> = defineFunction(
  'ceil',
  [],
  (_, { config, self }) =>
    roundingSignatures(
      { number: ceilNumber, big: directedBig(UPWARD), fraction: ceilFraction, mode: () => 'ceil' },
      { config, self },
    ),
  { configuredKernel: (config) => roundingKernel(ceilNumber, config) },
)
export const ceil: Ceil = bind(createCeil)
export const ceilDependencies: Dependencies = { createCeil }
