/** The two operations on a unit's value that the scalar operators do not cover. */

import { isBigNumber, isComplex, isFraction } from '../core/is.js'
import type { Classes, MathNumericType } from '../core/types.js'
import { isOrdinary, simplePower } from '../kernels/complex/arithmetic.js'
import { classOf } from '../scalars/big-bridge.js'
import { bigPower } from '../scalars/big-power.js'
import { complexLike } from '../scalars/exact-conversion.js'
import { fractionLike, fractionPower } from '../scalars/fraction-math.js'

export function absoluteValue(x: MathNumericType): MathNumericType {
  if (isComplex(x)) return Math.hypot(x.re, x.im)
  return typeof x === 'object' ? x.abs() : Math.abs(Number(x))
}

/** A negative base with a fractional power gives a Complex if that class is given, and otherwise NaN. */
export function valuePower(
  x: MathNumericType,
  power: MathNumericType,
  Complex?: Classes['Complex'],
): MathNumericType {
  const exponent = Number(power)
  if (isComplex(x)) {
    const simple = isOrdinary(x) && simplePower(x, exponent)
    if (simple) return complexLike(x, simple.re, simple.im)
    return x.isZero() && exponent < 0 ? x.inverse() : x.pow(exponent)
  }
  if (Complex && Number(x) < 0 && !Number.isInteger(exponent))
    return valuePower(new Complex(Number(x), 0), exponent)
  if (isBigNumber(x)) {
    const y = isBigNumber(power) ? power : new (classOf(x))(exponent)
    if (y.eq(0.5)) return x.sqrt()
    return y.isInteger() && Number.isSafeInteger(exponent) ? x.pow(y) : bigPower(x, y)
  }
  const exact = isFraction(x)
    ? fractionPower(x, isFraction(power) ? power : fractionLike(x, 0n).add(exponent))
    : undefined
  return exact ?? (exponent === 1 / 3 ? Math.cbrt(Number(x)) : Number(x) ** exponent)
}
