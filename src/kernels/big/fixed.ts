/**
 * The elementary functions in binary fixed point: a bigint `x` stands for `x / 2^bits`. Arguments are of
 * moderate size, and results are right to a few units of `2^-bits`.
 */
import { spend } from '../budget.js'
import { type Float, shifted } from './float.js'
import { integerSqrt, log2Of, powerOfTen } from './integer.js'

const BITS_PER_DIGIT = Math.LN10 / Math.LN2

export const bitsFor = (digits: number): number => Math.ceil(digits * BITS_PER_DIGIT) + 8

export const toFixed = (x: Float, bits: number): bigint => shifted(x.m << BigInt(bits), x.e)

export function fromFixed(x: bigint, bits: number): Float {
  const places = Math.floor(bits / BITS_PER_DIGIT)
  return { m: (x * powerOfTen(places)) >> BigInt(bits), e: -places }
}

/** Repeats `compute` with more bits until cancellation leaves `digits` digits. The value must not be 0. */
export function resolve(digits: number, compute: (bits: number) => bigint): Float {
  const needed = bitsFor(digits)
  for (let bits = needed + 12; ; ) {
    const value = compute(bits)
    const found = log2Of(value)
    if (found >= needed) return fromFixed(value, bits)
    bits += found > 8 ? Math.ceil(needed - found) + 4 : bits
  }
}

/** A constant that is computed once for the most bits asked so far. */
export function cachedConstant(compute: (bits: number) => bigint): (bits: number) => bigint {
  let known = 0
  let value = 0n
  return (bits) => {
    if (bits > known) {
      value = compute(bits + 128)
      known = bits + 128
    }
    return value >> BigInt(known - bits)
  }
}

/** The Chudnovsky series, by binary splitting. */
function chudnovsky(bits: number): bigint {
  const sum = (low: number, high: number): [bigint, bigint, bigint] => {
    spend(100 * (high - low))
    if (high - low === 1) {
      const k = BigInt(low)
      const p = (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n)
      return [p, 10939058860032000n * k * k * k, p * (13591409n + 545140134n * k)]
    }
    const middle = (low + high) >> 1
    const [p1, q1, t1] = sum(low, middle)
    const [p2, q2, t2] = sum(middle, high)
    return [p1 * p2, q1 * q2, t1 * q2 + p1 * t2]
  }
  const [, q, t] = sum(1, Math.ceil(bits / 47) + 2)
  return (426880n * integerSqrt(10005n << BigInt(2 * bits)) * q) / (13591409n * q + t)
}

export const piFixed: (bits: number) => bigint = /* @__PURE__ */ cachedConstant(chudnovsky)

/** The work of one multiplication, for the budget. */
export const costOf = (bits: number): number => 50 + (bits / 32) ** 1.6

/**
 * 1 + x/q(1) + x²/(q(1) q(2)) + ..., for |x| < 2^-small. Rectangular splitting (Smith 1989) needs only
 * 2√n long multiplications, and terms share a division while their divisors fit in a double.
 */
function taylor(x: bigint, small: number, bits: number, q: (k: number) => number): bigint {
  let terms = 0
  for (let reached = 0; reached < bits; ) reached += small + Math.log2(q(++terms))
  const shift = BigInt(bits)
  const width = Math.ceil(Math.sqrt(terms))
  const cost = costOf(bits)
  const powers = [1n << shift, x]
  for (let k = 2; k <= width; k++) {
    spend(cost)
    powers.push((powers[k - 1] * x) >> shift)
  }
  let sum = 0n
  let divisor = 1
  for (let k = terms - 1; k >= 0; k--) {
    const next = q(k + 1)
    if (divisor * next > Number.MAX_SAFE_INTEGER) {
      sum /= BigInt(divisor)
      divisor = 1
    }
    divisor *= next
    sum += powers[k % width] * BigInt(divisor)
    if (k % width === 0 && k > 0) {
      spend(cost)
      sum = (sum * powers[width]) >> shift
    }
  }
  return sum / BigInt(divisor)
}

/** For |x| < 4: the Taylor series at x / 2^n, squared n times. */
export function expFixed(x: bigint, bits: number): bigint {
  const halvings = Math.ceil(1.3 * Math.cbrt(bits)) + 2
  const wide = bits + halvings + 12
  const shift = BigInt(wide)
  let value = taylor(x << 12n, halvings - 2, wide, (k) => k)
  for (let k = 0; k < halvings; k++) {
    spend(costOf(wide))
    value = (value * value) >> shift
  }
  return value >> BigInt(wide - bits)
}

/** For |x| < 4: the Taylor series at x / 2^n, and n doublings of the angle. */
export function cosFixed(x: bigint, bits: number): bigint {
  const halvings = Math.ceil(0.7 * Math.cbrt(bits)) + 2
  const wide = bits + 2 * halvings + 8
  const square = (x * x) >> BigInt(bits - 8)
  let value = taylor(-square, 2 * halvings - 4, wide, (k) => 2 * k * (2 * k - 1))
  const shift = BigInt(wide - 1)
  const one = 2n << shift
  for (let k = 0; k < halvings; k++) {
    spend(costOf(wide))
    value = ((value * value) >> shift) - one
  }
  return value >> BigInt(wide - bits)
}

/** t + sign t³/3 + t⁵/5 + ...: atanh or atan of a tiny t. */
function oddSeries(t: bigint, sign: bigint, bits: number): bigint {
  const shift = BigInt(bits)
  const square = sign * ((t * t) >> shift)
  let sum = t
  for (let k = 3n, power = t; power > 1n || power < -1n; k += 2n) {
    spend(costOf(bits))
    power = (power * square) >> shift
    sum += power / k
  }
  return sum
}

const SEED_BITS = 50

/** The host's `fn` at x, as a first guess. */
function seed(fn: (x: number) => number, x: bigint, bits: number): bigint {
  const guess = fn(Number(x >> BigInt(bits - SEED_BITS)) / 2 ** SEED_BITS)
  return BigInt(Math.round(guess * 2 ** SEED_BITS)) << BigInt(bits - SEED_BITS)
}

/** For 1/50 < x < 50: a double's guess y, plus 2 atanh((x - e^y) / (x + e^y)). */
export function logFixed(x: bigint, bits: number): bigint {
  const guess = seed(Math.log, x, bits)
  const near = expFixed(guess, bits)
  return guess + 2n * oddSeries(((x - near) << BigInt(bits)) / (x + near), 1n, bits)
}

/** For |x| <= 1: a double's guess y, plus the arctangent of tan(atan x - y). */
export function atanFixed(x: bigint, bits: number): bigint {
  const shift = BigInt(bits)
  const guess = seed(Math.atan, x, bits)
  const cos = cosFixed(guess, bits)
  const sin = cosFixed(guess - piFixed(bits - 1), bits)
  return guess + oddSeries((x * cos - (sin << shift)) / (cos + ((x * sin) >> shift)), -1n, bits)
}

export const ln10Fixed: (bits: number) => bigint = /* @__PURE__ */ cachedConstant((bits) =>
  logFixed(10n << BigInt(bits), bits),
)
