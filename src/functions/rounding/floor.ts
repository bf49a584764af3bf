import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { floorNumber } from '../../kernels/real/rounding.js'
import { floorFraction } from '../../scalars/fraction-math.js'
import { DOWNWARD, directedBig, type Rounder, roundingKernel, roundingSignatures } from './rounder.js'

export interface Floor extends Rounder {
  /**
   * Rounds down, to an integer or to a number of decimals. A value that lacks only round-off to the next step
   * takes that step.
   * @example floor(-2.3) // -3
   * @example floor(2.789, 2) // 2.78
   * @see ceil, fix, round
   */
  (x: number, decimals?: number): number
}

export const createFloor: Factory<'floor', Floor> = defineFunction(
  'floor',
  [],
  (_, { config, self }) =>
    roundingSignatures(
      { number: floorNumber, big: directedBig(DOWNWARD), fraction: floorFraction, mode: () => 'floor' },
      { config, self },
    ),
  { configuredKernel: (config) => roundingKernel(floorNumber, config) },
)
export const floor: Floor = bind(createFloor)
export const floorDependencies: Dependencies = { createFloor }
