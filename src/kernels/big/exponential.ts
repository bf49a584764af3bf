/**
 * Exponentials, logarithms and powers to `digits` digits, of which the last two may be off. Worst error
 * measured: 0.5 ulp, after rounding.
 */
import { bitsFor, expFixed, fromFixed, ln10Fixed, logFixed, resolve, toFixed } from './fixed.js'
import * as F from './float.js'
import { type Float, ONE, type Outcome } from './float.js'

/** exp(±10^17) is past the exponents of a BigNumber, so larger arguments are not told apart. */
export const MAX_ORDER = 17

/** 10^k exp(x - k ln 10). */
export function exp(x: Float, digits: number): Float {
  const size = F.order(x)
  if (size > MAX_ORDER) return { m: 1n, e: x.m < 0n ? -1e17 : 1e17 }
  const bits = bitsFor(digits + Math.max(size, 0) + 1)
  const fixed = toFixed(x, bits)
  const ln10 = ln10Fixed(bits)
  const tens = fixed / ln10
  const { m, e } = fromFixed(expFixed(fixed - tens * ln10, bits), bits)
  return { m, e: e + Number(tens) }
}

export function expm1(x: Float, digits: number): Float {
  const lost = Math.max(0, Math.ceil(-F.order(x)))
  return lost > digits ? x : F.subtract(exp(x, digits + lost), ONE, digits)
}

/** For x > 0: k ln 10 + log(x / 10^k). */
export function log(x: Float, digits: number): Float {
  const size = F.order(x)
  if (Math.abs(size) < 1e-6) {
    const excess = F.subtract(x, ONE, digits)
    if (F.order(excess) < -digits) return excess
  }
  const tens = Math.round(F.order({ m: x.m, e: 0 })) + x.e
  const reduced = { m: x.m, e: x.e - tens }
  return resolve(digits, (bits) => logFixed(toFixed(reduced, bits), bits) + BigInt(tens) * ln10Fixed(bits))
}

/** For x > -1. */
export function log1p(x: Float, digits: number): Float {
  const lost = Math.max(0, Math.ceil(-F.order(x)))
  return lost > digits ? x : log(F.add(ONE, x, digits + lost), digits)
}

/** For x > 0 and a positive base other than 1. */
export const logBase = (x: Float, base: Float, digits: number): Float =>
  F.divide(log(x, digits), log(base, digits), digits)

/** Up to this exponent, squaring is faster than a logarithm, and it is exact where the result fits. */
const MAX_SQUARED_ORDER = 6

function integerPower(x: Float, n: number, digits: number): Float {
  const wide = digits + MAX_SQUARED_ORDER
  let result = ONE
  for (let rest = Math.abs(n), square = x; rest > 0; rest >>= 1) {
    if (rest & 1) result = F.multiply(result, square, wide)
    if (rest > 1) square = F.multiply(square, square, wide)
  }
  return n < 0 ? F.divide(ONE, result, digits) : result
}

/** For x other than 0. */
export function pow(x: Float, y: Float, digits: number): Outcome {
  const isWhole = F.isInteger(y)
  if (isWhole && F.order(y) < MAX_SQUARED_ORDER) return integerPower(x, Number(F.split(y)[0]), digits)
  if (x.m < 0n && !isWhole) return NaN
  const wide = digits + MAX_ORDER
  const size = exp(F.multiply(y, log(F.abs(x), wide), wide), digits)
  return F.isOdd(y) ? F.withSignOf(x, size) : size
}

/** The real n-th root of x, with its sign. Neither is 0. */
export function root(x: Float, n: Float, digits: number): Float {
  const wide = digits + MAX_ORDER
  return F.withSignOf(x, exp(F.divide(log(F.abs(x), wide), n, wide), digits))
}
