/**
 * Powers, logarithms and rounding of Fractions. The methods of fraction.js for these factorize by trial division, which
 * never ends on long numbers, or use `**` on bigints, which fails once a user's build has lowered it.
 */

import { candidateLogarithm, exactRoot } from '../kernels/big/exact-roots.js'
import { integerPower, log2Of, powerOfTen } from '../kernels/big/integer.js'
import { checkLimit } from '../kernels/budget.js'
import { type RoundingMode, roundQuotient } from '../kernels/real/rounding-modes.js'
import type { Fraction, FractionConstructor } from './fraction.js'

export const fractionLike = (model: Fraction, n: bigint, d = 1n): Fraction =>
  new (model.constructor as FractionConstructor)(n, d)

/** x^y, if that is a ratio. A negative x has none but for whole exponents. */
export function fractionPower(x: Fraction, y: Fraction): Fraction | undefined {
  if (x.s < 0n && y.d > 1n) return undefined
  const top = exactRoot(x.n, y.d)
  const bottom = top === undefined ? undefined : exactRoot(x.d, y.d)
  if (top === undefined || bottom === undefined) return undefined
  checkLimit('maxDigits', Number(y.n) * Math.max(log2Of(top), log2Of(bottom)) * Math.log10(2))
  const [n, d] = [integerPower(x.s * top, y.n), integerPower(bottom, y.n)]
  return y.s < 0n ? fractionLike(x, d, n) : fractionLike(x, n, d)
}

/** The real root, if that is a ratio. */
export function fractionRoot(x: Fraction, degree: Fraction | bigint): Fraction | undefined {
  const { s, n, d } = typeof degree === 'bigint' ? { s: 1n, n: degree, d: 1n } : degree
  const isNegative = x.s < 0n && x.n > 0n
  if (n === 0n || (x.n === 0n && s < 0n) || (isNegative && (d > 1n || n % 2n === 0n))) return undefined
  const root = fractionPower(x.abs(), fractionLike(x, s * d, n))
  return isNegative ? root?.neg() : root
}

/** The logarithm, if it is a ratio. */
export function fractionLog(x: Fraction, base: Fraction): Fraction | undefined {
  if (x.s < 0n || base.s < 0n || base.n === base.d) return undefined
  if (x.n === x.d) return fractionLike(x, 0n)
  if (!x.n || !base.n) return undefined
  const larger = ({ n, d }: Fraction): bigint => (n > d ? n : d)
  const [p, q] = candidateLogarithm(larger(x), larger(base))
  const exponent = fractionLike(x, x.n > x.d === base.n > base.d ? p : -p, q)
  if (Math.abs(Number(p) * log2Of(larger(base)) - Number(q) * log2Of(larger(x))) > Number(q)) return undefined
  return fractionPower(base, exponent)?.equals(x) ? exponent : undefined
}

/** Rounds to a number of decimals, by a rule for the quotient of two whole numbers. */
const rounding =
  (divide: (n: bigint, d: bigint) => bigint) =>
  (x: Fraction, decimals = 0): Fraction => {
    const scale = powerOfTen(Math.abs(decimals))
    if (decimals < 0) return fractionLike(x, divide(x.s * x.n, x.d * scale) * scale)
    return fractionLike(x, divide(x.s * x.n * scale, x.d), scale)
  }

const floorOf = (n: bigint, d: bigint): bigint => (n < 0n ? (n - d + 1n) / d : n / d)

type Rounding = (x: Fraction, decimals?: number) => Fraction

export const floorFraction: Rounding = rounding(floorOf)
export const ceilFraction: Rounding = rounding((n, d) => -floorOf(-n, d))
export const fixFraction: Rounding = rounding((n, d) => n / d)
/** Halves go up, as in fraction.js. */
export const roundFraction: Rounding = rounding((n, d) => floorOf(2n * n + d, 2n * d))

export const fractionRounding = (mode: RoundingMode): Rounding =>
  rounding((n, d) => roundQuotient(mode, n, d))
