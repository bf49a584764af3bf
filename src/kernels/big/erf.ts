/**
 * The error function and its complement to `digits` digits. Worst error measured: 0.5 ulp, after rounding.
 */
import { spend } from '../budget.js'
import { pi } from './circular.js'
import { exp, MAX_ORDER } from './exponential.js'
import { bitsFor, costOf, fromFixed, toFixed } from './fixed.js'
import * as F from './float.js'
import { type Float, ONE, TWO } from './float.js'

/** The derivative of erf. */
export function slope(x: Float, digits: number): Float {
  const gauss = exp(F.negate(F.multiply(x, x, digits + MAX_ORDER)), digits)
  return F.divide(gauss, F.halve(F.sqrt(pi(digits), digits)), digits)
}

/** 1 + t₁ + t₂ + ..., where `next` makes a term from the odd number 2k + 1 and the term before, times `ratio`. */
function series(ratio: Float, digits: number, next: (scaled: bigint, odd: bigint) => bigint): Float {
  const bits = bitsFor(digits + 2)
  const shift = BigInt(bits)
  const factor = toFixed(ratio, bits)
  let sum = 0n
  for (let odd = 3n, term = 1n << shift; term !== 0n; odd += 2n) {
    spend(costOf(bits))
    sum += term
    term = next((term * factor) >> shift, odd)
  }
  return fromFixed(sum, bits)
}

/** About the number of zeros after the point of erfc |x|. */
const zerosOf = (x: Float): number => F.estimate(x) ** 2 / Math.LN10

/** The series of positive terms, x + 2x³/3 + 4x⁵/15 + ..., times the slope. */
export function erf(x: Float, digits: number): Float {
  if (zerosOf(x) > digits) return F.withSignOf(x, ONE)
  const sum = series(
    F.multiply(TWO, F.multiply(x, x, digits + 6), digits + 6),
    digits,
    (scaled, odd) => scaled / odd,
  )
  return F.multiply(F.multiply(x, sum, digits), slope(x, digits), digits)
}

/** 1 - erf x with more digits, until the asymptotic series reaches far enough. */
export function erfc(x: Float, digits: number): Float {
  const lost = x.m < 0n ? 0 : Math.ceil(zerosOf(x))
  if (lost < digits + 12) return F.subtract(ONE, erf(x, digits + lost + 3), digits + lost)
  const twice = F.multiply(TWO, x, digits + 6)
  const ratio = F.divide(ONE, F.multiply(twice, x, digits + 6), digits + 6)
  // A shift rounds down, so a vanished negative term is -1.
  const sum = series(ratio, digits, (scaled, odd) => (scaled === -1n ? 0n : scaled * (2n - odd)))
  return F.divide(F.multiply(sum, slope(x, digits), digits), twice, digits)
}
