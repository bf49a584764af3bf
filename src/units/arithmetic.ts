/**
 * Sums, products, powers and comparisons of quantities. Where short amounts give a short amount, that is the result:
 * `1 cm + 6 cm` is 7 cm. All else is calculated on the SI values.
 */

import { isComplex, isFraction, isUnit } from '../core/is.js'
import type { MathNumericType, Operation } from '../core/types.js'
import { isRoundOff } from '../scalars/ordering.js'
import { amountAs, amountOf, isShort, keeping, SI, shortAmount, withAmount } from './amount.js'
import { raised, sizeOf, type UnitContext, withFlags } from './context.js'
import { withPowerUnit } from './display.js'
import { sizeOfEntry } from './exact.js'
import { enlarged } from './magnitude.js'
import { isCoherent, rescale } from './rescale.js'
import { sameDimensions } from './table.js'
import type { Unit } from './types.js'
import { absoluteValue, valuePower } from './value-math.js'
import { zerosBetween } from './zero-points.js'

type Value = MathNumericType

const NO_DIMENSIONS: number[] = []

/** Units that cancel leave a plain scalar, unless results must be of a predictable type. */
const reduced = ({ config }: UnitContext, x: Unit): Unit | Value =>
  x.value !== null && !config.predictable && sameDimensions(x.dimensions, NO_DIMENSIONS) ? x.value : x

/** Gives a new quantity an amount that was worked out from short ones, unless that is long or has left the range. */
function tookAmount(made: Unit, amount: unknown): boolean {
  if (amount === undefined || amount === 0 || amount === Infinity || amount === -Infinity) return false
  if (!isShort(amount as Value)) return false
  withAmount(made, amount as Value)
  return true
}

const involvesPi = (x: unknown): boolean =>
  isUnit(x) && x.units.some(({ unit }) => unit.base?.key === 'ANGLE' || sizeOfEntry(unit).exact?.piPower)

/** The values of two operands. An angle in radians is no Fraction, so a Fraction that meets one becomes a number. */
function valuesOf(context: UnitContext, x: Unit, y: Unit | Value): [Value, Value] {
  const left = sizeOf(context, x, isUnit(y) ? y.value : y)
  const right = isUnit(y) ? sizeOf(context, y, x.value) : y
  if (typeof left === 'number' && isFraction(right) && !isShort(left) && involvesPi(x))
    return [left, Number(right)]
  return typeof right === 'number' && isFraction(left) && !isShort(right) && involvesPi(y)
    ? [Number(left), right]
    : [left, right]
}

function combined(context: UnitContext, x: Unit, y: Unit | Value, combine: Operation): unknown {
  const right = isUnit(y) ? y.value : y
  if (typeof x.value === 'number' && typeof right === 'number') return combine(x.value, right)
  return combine(...valuesOf(context, x, y))
}

/** `x * y`, or with `sign` -1, `x / y`. */
export function product(context: UnitContext, x: Unit, y: Unit | Value, sign: 1 | -1): Unit | Value {
  const combine = sign === 1 ? context.multiplyScalar : context.divideScalar
  const isQuantity = isUnit(y)
  const made = isQuantity ? joined(context, x, y, sign) : x._withValue(null)
  const other: Value | null = isQuantity ? y.value : y
  if (x.value === null && other === null) return made
  // A bare unit only names what the other operand counts.
  const counted = other === null ? x : x.value === null && sign === 1 ? y : undefined
  if (counted !== undefined) {
    const amount = context.held(isUnit(counted) ? amountOf(counted) : counted, made.units)
    if (!isUnit(counted) || isShort(amount)) return reduced(context, withAmount(made, amount))
    made.value = combined(context, x, y, combine)
    return reduced(context, keeping(made, amount))
  }
  const left = isCoherent(made.units) ? undefined : shortAmount(x)
  const right = left === undefined ? undefined : isQuantity ? shortAmount(y) : y
  if (right === undefined || !tookAmount(made, combine(left, right)))
    made.value = combined(context, x, y, combine)
  return reduced(context, made)
}

/** The bare unit of a product or quotient. */
function joined({ make }: UnitContext, x: Unit, y: Unit, sign: 1 | -1): Unit {
  const units = raised(x.units, 1)
  for (const { unit, prefix, power } of y.units) units.push({ unit, prefix, power: power * sign })
  return withFlags(make(units, null), x.fixPrefix, false)
}

export function sum(context: UnitContext, x: Unit, y: Unit, combine: Operation): Unit {
  if (x.value === null || y.value === null)
    throw new Error(`Parameter ${x.value === null ? 'x' : 'y'} contains a unit with undefined value`)
  if (!x.equalBase(y)) throw new Error('Units do not match')
  const made = x._withValue(null)
  made.fixPrefix = false
  const left = isCoherent(x.units) || isComplex(y.value) ? undefined : shortAmount(x)
  const right = left === undefined ? undefined : amountAs(y, x.units)
  if (right === undefined || !isShort(right) || !tookAmount(made, combine(left, right)))
    made.value = combined(context, x, y, combine)
  return made
}

export function power(context: UnitContext, x: Unit, exponent: Value): Unit | Value {
  const { config, Complex, make } = context
  const made = withFlags(make(raised(x.units, Number(exponent)), null), x.fixPrefix, false)
  if (x.value === null) return made
  const raise = (base: Value): Value => valuePower(base, exponent, config.predictable ? undefined : Complex)
  const isPlain = isCoherent(x.units) || made.units.some(({ power }) => !Number.isInteger(power))
  const amount = isPlain ? undefined : shortAmount(x)
  if (!tookAmount(made, amount === undefined ? amount : raise(amount))) made.value = raise(x.value)
  return reduced(context, made)
}

const opposite = (x: Value): Value => (typeof x === 'object' ? x.neg() : -x)

export function negated(context: UnitContext, x: Unit): Unit {
  const made = x._withValue(opposite(sizeOf(context, x)))
  if (x.written !== undefined) made.written = opposite(x.written)
  return made
}

/** The SI value, counted from the absolute zero. */
function absolutePoint(x: Unit, value: Value): Value {
  const zeros = zerosBetween(x.units, SI)
  if (!zeros) return value
  return x.value === null ? rescale(value, SI, SI, zeros) : amountAs(x, SI, zeros)
}

/** On the absolute scale, so -5 degC stays as it is. */
export function absolute(context: UnitContext, x: Unit): Unit {
  const { value, units } = x
  if (value === null) return x.clone()
  const point = absolutePoint(x, value)
  const zeros = zerosBetween(SI, units)
  let made: Unit
  if (!isComplex(point) && Number(point) > 0) made = x.clone()
  else if (!isComplex(point) && Number(point) < 0 && !zeros) made = negated(context, x)
  else made = x._withValue(rescale(absoluteValue(point), SI, SI, zeros))
  made.units = withPowerUnit(context.table, made.units, false)
  return made
}

/** Two plain scalars that compare as the two quantities do. */
export function comparands(context: UnitContext, x: Unit, y: Unit): [unknown, unknown] {
  if (!x.equalBase(y)) throw new Error('Cannot compare units with different base')
  const values = valuesOf(context, x, y)
  const left = absolutePoint(x, values[0])
  const right = absolutePoint(y, values[1])
  const isNearZero = isRoundOff(left, context.config) && isRoundOff(right, context.config)
  return isNearZero ? [left, right] : enlarged(left, right)
}
