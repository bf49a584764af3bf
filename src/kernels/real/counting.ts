/** Combinatorial numbers, computed exactly. A double is the correctly rounded value. */

import { integerPower, log2Of, powerOfTen } from '../big/integer.js'
import { Rational } from '../big/rational.js'
import { checkLimit, reserve, spend } from '../budget.js'

/** The quotient low (low + 1) ... (low + count - 1) / divisor!, which must be an integer. */
export interface RisingQuotient {
  low: bigint
  count: bigint
  divisor: bigint
}

export function binomial(n: bigint, k: bigint): RisingQuotient {
  const count = 2n * k > n ? n - k : k
  return { low: n - count + 1n, count, divisor: count }
}

/** By binary splitting, so that the long multiplications have operands of like size. */
function risingProduct(low: bigint, count: bigint, step = 1n): bigint {
  if (count < 2n) return count ? low : 1n
  spend(Number(count))
  const half = count / 2n
  return risingProduct(low, half, step) * risingProduct(low + half * step, count - half, step)
}

/** The product of `count` evenly spaced safe integers: a rising factorial, rounded once. */
export function productOfIntegers(start: number, step: number, count: number): number {
  if (step === 0) return start ** count
  const crossing = -start / step
  if (Number.isInteger(crossing) && crossing >= 0 && crossing < count) return 0
  // No 400 distinct integers have a product that a double can hold.
  if (count < 400) return Number(risingProduct(BigInt(start), BigInt(count), BigInt(step)))
  const before = Math.max(0, Math.min(count, Math.ceil(crossing)))
  return (step > 0 ? before : count - before) % 2 ? -Infinity : Infinity
}

/** The digits of the numerator, which is the longest value on the way. */
export const workingDigits = ({ low, count }: RisingQuotient): number =>
  Number(count) * log2Of(low + count) * Math.log10(2)

/** The quotient in doubles, or NaN if a product on the way is past 2^53. The divisor is at most `count + 1`. */
export function smallQuotient(low: number, count: number, divisor: number): number {
  let value = 1
  for (let i = 1; i <= count; i++) {
    value *= low + (i - 1)
    if (value >= 2 ** 53) return NaN
    if (i <= divisor) value /= i
  }
  return divisor > count ? value / divisor : value
}

/** The binomial coefficient of two counts, or NaN if they are none or it takes more than doubles. */
export function smallBinomial(n: number, k: number): number {
  const count = Math.min(k, n - k)
  return Number.isSafeInteger(n) && Number.isInteger(k) && count >= 0
    ? smallQuotient(n - count + 1, count, count)
    : NaN
}

export function exactQuotient(quotient: RisingQuotient): bigint {
  const { low, count, divisor } = quotient
  const small = smallQuotient(Number(low), Number(count), Number(divisor))
  if (small) return BigInt(small)
  checkLimit('maxDigits', workingDigits(quotient))
  return risingProduct(low, count) / risingProduct(1n, divisor)
}

/** Each factor about doubles the quotient at least, so with more than these it overflows. */
export const MAX_FINITE_COUNT = 1100

export function quotientToNumber(quotient: RisingQuotient): number {
  const { low, count, divisor } = quotient
  if (count > MAX_FINITE_COUNT) return Infinity
  const small = smallQuotient(Number(low), Number(count), Number(divisor))
  if (small) return small
  // What is left after this bound has a few thousand digits at most, whatever `maxDigits` says.
  if (Number(count) * log2Of(low) - Number(divisor) * log2Of(divisor + 1n) > 1025) return Infinity
  return Number(risingProduct(low, count) / risingProduct(1n, divisor))
}

/** The quotient as a decimal string that is right to `digits` digits, in memory that does not grow with it. */
export function quotientToDecimal({ low, count, divisor }: RisingQuotient, digits: number): string {
  checkLimit('maxElements', Number(count))
  const kept = digits + 15
  const shift = powerOfTen(kept)
  const ceiling = shift * shift * shift
  let [mantissa, exponent] = [shift * shift, -2 * kept]
  for (let i = 1n; i <= count || i <= divisor; i++) {
    spend(kept)
    if (i <= count) mantissa *= low + i - 1n
    if (i <= divisor) mantissa /= i
    for (; mantissa > ceiling; exponent += kept) mantissa /= shift
  }
  return `${mantissa}e${exponent}`
}

/** S(n, n - m) as a sum of binomials over the Eulerian numbers of the second order, in about m² steps. */
function stirlingNearDiagonal(n: bigint, m: number): bigint {
  let row = [1n]
  for (let size = 2; size <= m; size++) {
    spend(size * size)
    const above = row
    row = [...above, 0n].map(
      (entry, j) => BigInt(j + 1) * entry + BigInt(2 * size - j - 1) * (above[j - 1] ?? 0n),
    )
  }
  const twice = BigInt(2 * m)
  return row.reduce((sum, entry, j) => {
    const top = n + BigInt(m - 1 - j)
    return top < twice ? sum : sum + entry * exactQuotient(binomial(top, twice))
  }, 0n)
}

/** The rows of the Stirling numbers that doubles hold exactly, as far as they have been asked for. */
const stirlingRows = [[1]]
const LAST_EXACT_ROW = 22

/** S(n, k) from a table, or NaN outside it. */
export function smallStirling(n: number, k: number): number {
  if (n > LAST_EXACT_ROW) return NaN
  for (let size = stirlingRows.length; size <= n; size++)
    stirlingRows.push(
      [...stirlingRows[size - 1], 0].map((entry, j, above) => j * entry + (above[j - 1] ?? 0)),
    )
  return stirlingRows[n]?.[k] ?? NaN
}

/** The Stirling number of the second kind, for 0 <= k <= n. */
export function stirlingNumber(n: bigint, k: bigint): bigint {
  if (k === n || k < 2n) return k || !n ? 1n : 0n
  if (n <= LAST_EXACT_ROW) return BigInt(smallStirling(Number(n), Number(k)))
  const digits = Number(n - k < k ? 2n * (n - k) : n) * Math.log10(Number(k))
  checkLimit('maxDigits', digits)
  if (n - k < k) return stirlingNearDiagonal(n, Number(n - k))
  // Counts the surjections, by inclusion and exclusion.
  let sum = 0n
  for (let j = 0n, choices = 1n; j < k; choices = (-choices * (k - j)) / ++j) {
    spend(digits * 100)
    sum += choices * integerPower(k - j, n)
  }
  return sum / risingProduct(1n, k)
}

/** By Aitken's triangle. */
export function bellNumber(n: number): bigint {
  reserve((n * n) / 2)
  const row = [1n]
  for (let size = 1; size < n; size++) {
    spend(size * size)
    row.unshift(row[size - 1])
    for (let j = 1; j <= size; j++) row[j] += row[j - 1]
  }
  return row[row.length - 1]
}

/** B(n) for even n > 0, from the tangent numbers (Brent and Harvey 2011). */
export function evenBernoulli(n: number): Rational {
  const half = n / 2
  reserve(half * half)
  const tangents = [1n]
  for (let k = 1; k < half; k++) tangents[k] = BigInt(k) * tangents[k - 1]
  for (let k = 1; k < half; k++) {
    spend(half * half)
    for (let j = k; j < half; j++)
      tangents[j] = BigInt(j - k) * tangents[j - 1] + BigInt(j - k + 2) * tangents[j]
  }
  const power = 1n << BigInt(n)
  return new Rational(BigInt(half % 2 ? n : -n) * tangents[half - 1], power * (power - 1n))
}
