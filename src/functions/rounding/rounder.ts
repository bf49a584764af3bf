import type { Config } from '../../core/config/config.js'
import { signatures } from '../../core/define.js'
import type { Kernel } from '../../core/dispatch/dispatcher.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { FunctionContext } from '../../core/instance/factory.js'
import type {
  BigNumber,
  Complex,
  Fraction,
  MathCollection,
  MathNumericType,
  MathType,
  Unit,
} from '../../core/types.js'
import { powerOfTen } from '../../kernels/big/integer.js'
import { checkLimit } from '../../kernels/budget.js'
import { POWERS_OF_TEN } from '../../kernels/real/powers-of-ten.js'
import { roundMoved } from '../../kernels/real/rounding.js'
import { type RoundingMode, roundQuotient } from '../../kernels/real/rounding-modes.js'
import { entrywise, mapEntries, withEach } from '../../matrices/entrywise.js'
import { isExactZero } from '../../matrices/zero.js'
import { bigLike, complexLike, isWhole } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import { absTolOf, compareBigNumbers, relTolOf } from '../../scalars/ordering.js'
import type { Boxed, Broadcast } from '../overloads.js'

type Decimals = Real | MathCollection

export interface Rounder {
  <T extends bigint | BigNumber | Fraction | Complex | MathCollection>(x: T, decimals?: Real): T
  <T extends Unit | MathCollection>(x: T, unit: Unit): T
  <T extends Unit | MathCollection>(x: T, decimals: Real, unit: Unit): T
  (x: number, decimals: BigNumber): BigNumber
  (x: number, decimals: number | BigNumber): number
  <T extends MathNumericType | MathCollection>(x: T, decimals?: number | BigNumber): T
  <X extends Boxed, Y extends number[] | number[][]>(x: X, decimals: Y): Broadcast<X, Y>
  <T extends MathCollection>(x: MathNumericType, decimals: T): T
  (x: MathNumericType, decimals?: MathNumericType): MathNumericType
  (x: MathNumericType | MathCollection | boolean | string, decimals?: Decimals): MathType
}

/** One direction of rounding, for each type. */
export interface RoundingRule {
  number(x: number, decimals: number, relTol: number, absTol: number): number
  big(x: BigNumber, decimals: number, config: Config): BigNumber
  fraction(x: Fraction, decimals: number): Fraction
  /** The mode that says the same, for whole numbers. */
  mode(): RoundingMode
}

/** Rounding modes of decimal.js. */
export const AWAY = 0
export const TOWARD_ZERO = 1
export const UPWARD = 2
export const DOWNWARD = 3
export const HALF_AWAY = 4

/** Rounds in one direction, but to the nearest step where `x` is within the tolerance of that step alone. */
export function directedBig(
  mode: typeof AWAY | typeof TOWARD_ZERO | typeof UPWARD | typeof DOWNWARD,
): RoundingRule['big'] {
  return (x, decimals, config) => {
    const to = (way: typeof mode | typeof HALF_AWAY): BigNumber =>
      decimals < 0 ? x.toNearest(`1e${-decimals}`, way) : x.toDecimalPlaces(decimals, way)
    const [directed, nearest] = [to(mode), to(HALF_AWAY)]
    if (directed.eq(nearest)) return directed
    const scale = POWERS_OF_TEN[decimals] ?? `1e${decimals}`
    const isNear = (step: BigNumber): boolean =>
      compareBigNumbers(x.times(scale), step.times(scale), config) === 0
    return isNear(nearest) && !isNear(directed) ? nearest : directed
  }
}

export const roundingKernel =
  (rule: RoundingRule['number'], config: Config): Kernel =>
  (x) =>
    rule(x, 0, relTolOf(config), absTolOf(config))

export function roundingSignatures(
  rule: RoundingRule,
  { config, self }: Omit<FunctionContext, 'registry'>,
): Signatures {
  const { name } = self
  const checked = (decimals: Real): number => {
    if (!isWhole(decimals)) throw new TypeError(`Number of decimals in function ${name} must be an integer`)
    checkLimit('maxDigits', Math.abs(Number(decimals)))
    return Number(decimals)
  }
  const onNumber = (x: number, decimals = 0): number => {
    if (Number.isInteger(decimals) && decimals >= 0 && decimals <= 15) {
      return rule.number(x, decimals, relTolOf(config), absTolOf(config))
    }
    if (Number.isInteger(decimals) && decimals < 0) return onPart(x, checked(decimals))
    if (name === 'round')
      throw new Error('Number of decimals in function round must be an integer from 0 to 15 inclusive')
    const demand = Number.isInteger(decimals) ? 'in range 0 - 15' : 'an integer'
    throw new RangeError(`number of decimals in ${name} number must be ${demand}`)
  }
  /** The parts of a Complex take any whole number of decimals. */
  const onPart = (x: number, decimals: number): number => {
    return decimals >= 0 && decimals <= 15
      ? onNumber(x, decimals)
      : roundMoved(rule.number, x, decimals, relTolOf(config))
  }
  const onComplex = (x: Complex, decimals = 0): Complex =>
    complexLike(x, onPart(x.re, decimals), onPart(x.im, decimals))
  const onUnit = (x: Unit, decimals: Real, unit: Unit): unknown => {
    const amount = x.toNumeric(unit)
    return Reflect.construct(unit.constructor, [
      self(amount, typeof amount === 'number' ? Number(decimals) : decimals),
      unit,
    ])
  }
  return signatures(
    {
      number: (x) => onNumber(x),
      'number, number': onNumber,
      'number, BigNumber': (x, n) => rule.big(bigLike(n, x), checked(n), config),
      'number, bigint | Fraction': (x, n) => onNumber(x, Number(n)),
      Complex: (x) => onComplex(x),
      'Complex, number | BigNumber | Fraction': (x, n) => onComplex(x, checked(n)),
      BigNumber: (x) => rule.big(x, 0, config),
      'BigNumber, number | BigNumber': (x, n) => rule.big(x, checked(n), config),
      bigint: (x) => x,
      'bigint, number | BigNumber | bigint': (x, n) =>
        Number(n) < 0 ? roundQuotient(rule.mode(), x, powerOfTen(-checked(n))) * powerOfTen(-Number(n)) : x,
      Fraction: (x) => rule.fraction(x, 0),
      'Fraction, number | BigNumber | Fraction': (x, n) => rule.fraction(x, checked(n)),
      'Unit, Unit': (x, unit) => onUnit(x, 0, unit),
      'Unit, number | BigNumber | Fraction, Unit': onUnit,
      'Array | Matrix, Unit': (x, unit) => mapEntries(x, (entry) => self(entry, unit)),
      'Array | Matrix, number | BigNumber | Fraction, Unit': (x, n, unit) =>
        mapEntries(x, (entry) => self(entry, n, unit)),
      'Array | Matrix, number | BigNumber | Fraction': (x, n) => mapEntries(x, (entry) => self(entry, n)),
      'number | Complex | BigNumber | Fraction, Array | Matrix': (x, n) =>
        withEach(n, x, self, { sparse: isExactZero(x) ? 'either' : 'both' }, true),
    },
    entrywise(self),
  )
}
