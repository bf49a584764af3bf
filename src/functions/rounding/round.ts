import type { Decimal } from 'decimal.js'
import type { Config } from '../../core/config/config.js'
import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { POWERS_OF_TEN } from '../../kernels/real/powers-of-ten.js'
import { roundByMode, roundNumber } from '../../kernels/real/rounding.js'
import { ROUNDING_MODES } from '../../kernels/real/rounding-modes.js'
import { bigClassOf, bigLike } from '../../scalars/exact-conversion.js'
import { fractionRounding, roundFraction } from '../../scalars/fraction-math.js'
import { bigTolerance, compareBigNumbers } from '../../scalars/ordering.js'
import {
  AWAY,
  DOWNWARD,
  directedBig,
  HALF_AWAY,
  type Rounder,
  type RoundingRule,
  roundingKernel,
  roundingSignatures,
  TOWARD_ZERO,
  UPWARD,
} from './rounder.js'

/** The decimals that `relTol` leaves meaning to. */
function trustedPlaces(x: BigNumber, config: Config): number {
  const { relTol } = bigTolerance(config)
  // A tolerance may be too small for a double.
  return Number(relTol) > 1e-300 ? Math.ceil(-Math.log10(Number(relTol)) - 1e-12) : -bigLike(x, relTol).e
}

/** Digits beyond those of `relTol` are taken for round-off, and dropped before they can decide a tie. */
function roundBig(x: BigNumber, decimals: number, config: Config): BigNumber {
  const { roundingMode } = config
  const mode = roundingMode ? (ROUNDING_MODES.indexOf(roundingMode) as Decimal.Rounding) : undefined
  if (mode === AWAY || mode === TOWARD_ZERO || mode === UPWARD || mode === DOWNWARD)
    return directedBig(mode)(x, decimals, config)
  // With no mode, the rule for ties is that of `BigNumber.set({ rounding })`.
  const rule = mode ?? bigClassOf(x).rounding
  const rounded = (value: BigNumber): BigNumber =>
    decimals < 0 ? value.toNearest(`1e${-decimals}`, rule) : value.toDecimalPlaces(decimals, rule)
  const plain = rounded(x)
  const own = x.decimalPlaces()
  // Most amounts have too few decimals for a tolerance to reach them.
  if (Number(bigTolerance(config).relTol) * POWERS_OF_TEN[own] < 1) return plain
  const places = trustedPlaces(x, config)
  if (!(decimals < places && own > places)) return plain
  const trusted = x.toDecimalPlaces(places, HALF_AWAY)
  const other = rounded(trusted)
  return other.eq(plain) || compareBigNumbers(x, trusted, config) !== 0 ? plain : other
}

const ruleFor = (config: Config): RoundingRule => ({
  number: (x, n, relTol, absTol) =>
    config.roundingMode
      ? roundByMode(config.roundingMode, x, n, relTol, absTol)
      : roundNumber(x, n, relTol, absTol),
  big: roundBig,
  fraction: (x, n) => (config.roundingMode ? fractionRounding(config.roundingMode) : roundFraction)(x, n),
  mode: () => config.roundingMode ?? 'halfExpand',
})

export interface Round extends Rounder {
  /**
   * Rounds to the nearest integer, or to a number of decimals. Ties go away from zero, and upward for a Fraction,
   * unless `roundingMode` is set.
   * @example round(2.5) // 3
   * @example round(1.005, 2) // 1.01
   * @example round(1250, -2) // 1300
   * @example round(3.26 cm, 1, cm) // 3.3 cm
   * @see floor, ceil, fix
   */
  (x: number, decimals?: number): number
}

export const createRound: Factory<'round', Round> = defineFunction(
  'round',
  [],
  (_, { config, self }) => roundingSignatures(ruleFor(config), { config, self }),
  { configuredKernel: (config) => roundingKernel(ruleFor(config).number, config) },
)
export const round: Round = bind(createRound)
export const roundDependencies: Dependencies = { createRound }
