/** Sums, products, powers and comparisons of quantities. */

import { isComplex, isUnit } from '../core/is.js'
import type { MathNumericType, Operation } from '../core/types.js'
import { isRoundOff } from '../scalars/ordering.js'
import { raised, sizeOf, type UnitContext, withFlags } from './context.js'
import { withPowerUnit } from './display.js'
import { enlarged } from './magnitude.js'
import { sameDimensions } from './table.js'
import type { Unit } from './types.js'
import { absoluteValue, valuePower } from './value-math.js'

type Value = MathNumericType

const NO_DIMENSIONS: number[] = []

/** Units that cancel leave a plain scalar, unless results must be of a predictable type. */
const reduced = ({ config }: UnitContext, x: Unit): Unit | Value =>
  x.value !== null && !config.predictable && sameDimensions(x.dimensions, NO_DIMENSIONS) ? x.value : x

/** `x * y`, or with `sign` -1, `x / y`. */
export function product(context: UnitContext, x: Unit, y: Unit | Value, sign: 1 | -1): Unit | Value {
  const combine = sign === 1 ? context.multiplyScalar : context.divideScalar
  if (!isUnit(y)) return reduced(context, x._withValue(combine(sizeOf(context, x, y), y)))
  const isBare = x.value === null && y.value === null
  const value = isBare ? null : combine(sizeOf(context, x, y.value), sizeOf(context, y, x.value))
  const units = raised(x.units, 1)
  for (const { unit, prefix, power } of y.units) units.push({ unit, prefix, power: power * sign })
  return reduced(context, withFlags(context.make(units, value), x.fixPrefix, false))
}

export function sum({ make }: UnitContext, x: Unit, y: Unit, combine: Operation): Unit {
  if (x.value === null || y.value === null)
    throw new Error(`Parameter ${x.value === null ? 'x' : 'y'} contains a unit with undefined value`)
  if (!x.equalBase(y)) throw new Error('Units do not match')
  return withFlags(
    make(raised(x.units, 1), combine(x.value, y.value), x.dimensions.slice()),
    false,
    x.skipAutomaticSimplification,
  )
}

export function power(context: UnitContext, x: Unit, exponent: Value): Unit | Value {
  const { config, Complex, make } = context
  const value =
    x.value === null ? null : valuePower(x.value, exponent, config.predictable ? undefined : Complex)
  return reduced(context, withFlags(make(raised(x.units, Number(exponent)), value), x.fixPrefix, false))
}

/** On the absolute scale, so -5 degC stays as it is. */
export function absolute({ table, scaling, make }: UnitContext, x: Unit): Unit {
  const { value, units } = x
  if (value === null) return x.clone()
  const point = scaling.shift(value, units, [])
  const isKept = !isComplex(point) && Number(point) > 0
  const size = isKept ? value : scaling.shift(absoluteValue(point), [], units)
  return withFlags(
    make(withPowerUnit(table, raised(units, 1), false), size),
    x.fixPrefix,
    x.skipAutomaticSimplification,
  )
}

/** Two plain scalars that compare as the two quantities do. */
export function comparands(context: UnitContext, x: Unit, y: Unit): [unknown, unknown] {
  if (!x.equalBase(y)) throw new Error('Cannot compare units with different base')
  const left = context.scaling.shift(sizeOf(context, x, y.value), x.units, [])
  const right = context.scaling.shift(sizeOf(context, y, x.value), y.units, [])
  const isNearZero = isRoundOff(left, context.config) && isRoundOff(right, context.config)
  return isNearZero ? [left, right] : enlarged(left, right)
}
