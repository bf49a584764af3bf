import { isBigNumber, isComplex, isFraction } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { BigNumber, Complex, Fraction, Operation } from '../../core/types.js'

export type RealPoint = number | BigNumber | Fraction

/** A function of one real variable. Its argument is a BigNumber where a bound or guess is one. */
export type RealCallback<X> = (x: X) => RealPoint | Complex

/** A user's function and points as the kernels take them: in doubles, with NaN for a complex value. */
export function inDoubles(
  name: string,
  f: Operation,
  points: RealPoint[],
): [(x: number) => number, ...number[]] {
  const doubles = points.map(Number)
  if (!doubles.every(Number.isFinite))
    throw new RangeError(`Function ${name} needs finite numbers (got ${doubles.join(' and ')})`)
  // The BigNumber literals in a formula would refuse a double of 17 digits.
  const zero = points.find(isBigNumber)?.times(0)
  const real = (x: number): number => {
    const y = f(zero ? zero.plus(x) : x)
    if (typeof y === 'number' || typeof y === 'bigint' || isBigNumber(y) || isFraction(y)) return Number(y)
    if (isComplex(y)) return y.im === 0 ? y.re : NaN
    throw new TypeError(`The callback of function ${name} must return a number (got ${typeName(y)})`)
  }
  return [real, ...doubles]
}
