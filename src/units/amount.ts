/**
 * The amount of a quantity in its own units. A Unit holds the rounded SI value, and dividing that by the unit's size
 * may miss the amount by a last digit. A short amount is found again, as the only short one near the quotient. Any
 * other that would be missed is kept in `written`, so quantities with the same amounts have the same properties.
 */

import { isBigNumber, isComplex, isFraction } from '../core/is.js'
import type { BigNumber, MathNumericType } from '../core/types.js'
import { roundToDigits } from '../kernels/real/decimal.js'
import { classOf } from '../scalars/big-bridge.js'
import { complexLike } from '../scalars/exact-conversion.js'
import { logMagnitude } from './magnitude.js'
import { isCoherent, rescale, roughSize, sizePair } from './rescale.js'
import type { Unit, UnitComponent } from './types.js'
import type { Zeros } from './zero-points.js'

type Value = MathNumericType
type Units = readonly UnitComponent[]

export const SI: Units = []

/** A short amount has this share of the digits of its type: so few that a computed one is hardly ever short by chance. */
const SHORT_SHARE = 5 / 8
const SHORT_DIGITS = 16 * SHORT_SHARE

const shortLength = (x: BigNumber): number => Math.ceil(classOf(x).precision * SHORT_SHARE)

function shortened(x: Value): Value {
  if (typeof x === 'number') return roundToDigits(x, SHORT_DIGITS)
  if (isBigNumber(x)) return isShort(x) ? x : x.toSignificantDigits(shortLength(x))
  return isComplex(x)
    ? complexLike(x, roundToDigits(x.re, SHORT_DIGITS), roundToDigits(x.im, SHORT_DIGITS))
    : x
}

function isSame(x: Value, y: Value): boolean {
  if (x === y || typeof x !== 'object') return x === y
  if (isBigNumber(x)) return isBigNumber(y) && x.eq(y)
  return isComplex(x) ? isComplex(y) && x.re === y.re && x.im === y.im : isFraction(y) && x.equals(y)
}

/** Whether two amounts differ by no more than a few roundings. The SI value of a Fraction of degrees is a number. */
function isNear(x: Value, y: Value): boolean {
  if (typeof y === 'number')
    return (
      (typeof x === 'number' || isFraction(x)) && Math.abs(Number(x) - y) < 2.5 * Number.EPSILON * Math.abs(y)
    )
  if (isComplex(y))
    return isComplex(x) && (x.re === y.re || isNear(x.re, y.re)) && (x.im === y.im || isNear(x.im, y.im))
  if (!isBigNumber(x) || !isBigNumber(y)) return false
  return logMagnitude(x.minus(y)) - logMagnitude(y) < 1.5 - classOf(y).precision
}

export function isShort(x: Value): boolean {
  if (typeof x === 'number') return roundToDigits(x, SHORT_DIGITS) === x
  return isBigNumber(x) ? !x.isNaN() && !(x.sd() > shortLength(x)) : isSame(shortened(x), x)
}

/** How many of its own units a quantity is. A `written` that a program has outdated, by setting `value`, is ignored. */
export function amountOf({ value, units, written }: Unit): Value {
  if (written === undefined && isCoherent(units)) return rescale(value, SI, units)
  const quotient = typeof value === 'number' ? value / sizePair(units).hi : Number.NaN
  const plain = Number.isNaN(quotient) ? rescale(value, SI, units) : quotient
  if (written !== undefined && isNear(written, plain)) return written
  const short = shortened(plain)
  return short !== plain && isNear(short, plain) ? short : plain
}

/** The amount of a quantity, if it is short and real. */
export function shortAmount(x: Unit): Value | undefined {
  const { value } = x
  if (typeof value === 'number') {
    // Nearly all long amounts show themselves in plain doubles.
    const rough = value / roughSize(x.units)
    const size = Math.abs(rough)
    if (size > 1e-12 && size < 1e30 && Math.abs(roundToDigits(rough, SHORT_DIGITS) - rough) > 1e-12 * size)
      return undefined
  } else if (value === null || isComplex(value)) return undefined
  const amount = amountOf(x)
  return isShort(amount) ? amount : undefined
}

/** Makes a new quantity give back `amount`, which its value must stand for. */
export function keeping<Made extends Unit>(x: Made, amount: Value): Made {
  const found = amountOf(x)
  if (!isSame(amount, found) && isNear(amount, found)) x.written = amount
  return x
}

/** Gives a new quantity its value, from an amount of its units. */
export function withAmount<Made extends Unit>(x: Made, amount: Value): Made {
  const isValue = isCoherent(x.units)
  x.value = isValue && typeof amount === 'number' ? amount : rescale(amount, x.units, SI)
  if (isValue || typeof amount === 'bigint') return x
  if (isShort(amount)) return typeof amount === 'number' ? x : keeping(x, amount)
  // Otherwise a short value would be taken for the exact one.
  if (typeof amount === typeof x.value && isShort(x.value)) x.written = amount
  return keeping(x, amount)
}

function areSameUnits(x: Units, y: Units): boolean {
  if (x.length !== y.length) return false
  for (let i = 0; i < x.length; i++)
    if (x[i].unit !== y[i].unit || x[i].prefix !== y[i].prefix || x[i].power !== y[i].power) return false
  return true
}

/** How many of `units` a quantity is. Their dimensions are not checked. */
export function amountAs(x: Unit, units: Units, zeros?: Zeros): Value {
  if (!zeros && (isCoherent(units) || (isCoherent(x.units) && !x.fixPrefix)))
    return rescale(x.value, SI, units)
  const own = amountOf(x)
  if (!zeros && areSameUnits(x.units, units)) return own
  const isExact = isShort(own) || (own === x.written && !x.fixPrefix)
  // Its own amount may be out of range where neither the value nor the result is.
  const isLost = typeof own === 'number' && !(Math.abs(own) > 1e-300 && Math.abs(own) < Infinity)
  if (isLost || (!isExact && !x.fixPrefix && isShort(x.value))) return rescale(x.value, SI, units, zeros)
  const converted = rescale(own, x.units, units, zeros)
  if (isExact) return converted
  // The long result of a conversion or a quotient is rounded itself. A short amount that leads to it is the better answer.
  const short = shortened(converted)
  if (!zeros && !isNear(short, converted)) return converted
  const leadsBack =
    isSame(rescale(short, units, x.units, zeros && { from: zeros.to, to: zeros.from }), own) ||
    (!zeros && isSame(rescale(short, units, SI), x.value))
  return leadsBack ? short : converted
}
