import type { Config } from '../../core/config/config.js'
import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { roundNumber } from '../../kernels/real/rounding.js'
import { bigLike } from '../../scalars/exact-conversion.js'
import { roundFraction } from '../../scalars/fraction-math.js'
import { bigTolerance, compareBigNumbers } from '../../scalars/ordering.js'
import { HALF_AWAY, type Rounder, roundingKernel, roundingSignatures } from './rounder.js'

/** Digits beyond those of `relTol` are taken for round-off, and dropped before they can decide a tie. */
function roundBig(x: BigNumber, decimals: number, config: Config): BigNumber {
  const relTol = bigLike(x, bigTolerance(config).relTol)
  const trusted =
    decimals < -relTol.e && x.decimalPlaces() > -relTol.e ? x.toDecimalPlaces(-relTol.e, HALF_AWAY) : x
  // Programs choose another rule for ties with `BigNumber.set({ rounding })`.
  return (compareBigNumbers(x, trusted, config) === 0 ? trusted : x).toDecimalPlaces(decimals)
}

export interface Round extends Rounder {
  /**
   * Rounds to the nearest integer, or to a number of decimals. Ties go away from zero, and upward for a Fraction.
   * @example round(2.5) // 3
   * @example round(1.005, 2) // 1.01
   * @example round(3.26 cm, 1, cm) // 3.3 cm
   * @see floor, ceil, fix
   */
  (x: number, decimals?: number): number
}

export const createRound: Factory<'round', Round> = defineFunction(
  'round',
  [],
  (_, { config, self }) =>
    roundingSignatures({ number: roundNumber, big: roundBig, fraction: roundFraction }, { config, self }),
  { configuredKernel: (config) => roundingKernel(roundNumber, config) },
)
export const round: Round = bind(createRound)
export const roundDependencies: Dependencies = { createRound }
