/** Conversions between the real types that take each class from a value, and so bundle none. */

import { isBigNumber, isFraction } from '../core/is.js'
import type { BigNumber, Complex, Fraction } from '../core/types.js'
import { checkLimit } from '../kernels/budget.js'
import { decimalRatio } from '../kernels/real/ratio.js'
import type { BigNumberConstructor } from './bignumber.js'
import type { ComplexConstructor } from './complex.js'
import type { FractionConstructor } from './fraction.js'
import type { Real } from './literal.js'

/** A BigNumber of the same class, and so the same precision, as `model`. It keeps every digit. */
export function bigLike(model: BigNumber, value: number | bigint | string): BigNumber {
  if (typeof value !== 'bigint') return new (bigClassOf(model))(value)
  // decimal.js reads a short integer much faster from a number than from text.
  const short = Number(value)
  return bigLike(model, Math.abs(short) < 1e7 ? short : String(value))
}

export const bigRatio = (model: BigNumber, n: bigint, d: bigint): BigNumber =>
  bigLike(model, n).div(bigLike(model, d))

export const fractionLike = (model: Fraction, n: bigint, d = 1n): Fraction =>
  new (model.constructor as FractionConstructor)(n, d)

export const complexLike = (model: Complex, re: number, im: number): Complex =>
  new (model._fromParts ?? (model.constructor as ComplexConstructor))(re, im)

export const isReal = (x: unknown): x is Real =>
  typeof x === 'number' || typeof x === 'bigint' || isBigNumber(x) || isFraction(x)

/** Whether `x` is an integer, with no tolerance. */
export function isWhole(x: Real): boolean {
  if (typeof x === 'number') return Number.isInteger(x)
  return typeof x === 'bigint' || (isBigNumber(x) ? x.isInteger() : x.d === 1n)
}

/** The value of an integer of any real type. */
export function wholeToBigInt(x: Real): bigint {
  if (typeof x !== 'object') return BigInt(x)
  if (!isBigNumber(x)) return x.s * x.n
  checkLimit('maxDigits', x.e)
  return BigInt(x.e < 7 && x.e >= 0 ? x.s * x.d[0] : x.toFixed())
}

/** An integer in the type of `model`. A BigNumber is rounded to its precision. */
export function wholeLike(model: Real, value: bigint): Real {
  if (typeof model !== 'object') return typeof model === 'number' ? Number(value) : value
  return isBigNumber(model) ? bigLike(model, value).toSignificantDigits() : fractionLike(model, value)
}

export const bigClassOf = (x: BigNumber): BigNumberConstructor => x.constructor as BigNumberConstructor

/** The value whose type a result takes: any BigNumber or Fraction, then any number, and else a bigint. */
export const widestOf = (values: readonly Real[]): Real =>
  values.find((x) => typeof x === 'object') ?? values.find((x) => typeof x === 'number') ?? values[0] ?? 0

/** The same among integers, where a bigint outranks a number, as in mathjs. */
export const widestWhole = (values: readonly Real[]): Real =>
  values.find((x) => typeof x === 'bigint' && !values.some((y) => typeof y === 'object')) ?? widestOf(values)

/** A number as its shortest decimal in the type of `model`, if that is BigNumber or Fraction. Others stay. */
export function realLike(model: Real, x: Real): Real {
  if (typeof x !== 'number' || typeof model !== 'object') return x
  if (isBigNumber(model)) return bigLike(model, x)
  const ratio = decimalRatio(String(x))
  return ratio ? fractionLike(model, ...ratio) : x
}
