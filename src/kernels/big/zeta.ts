/**
 * The zeta function to `digits` digits: Borwein's alternating series (2000), and reflection below -1/2.
 * Worst error measured: 0.5 ulp, after rounding.
 */

import { spend } from '../budget.js'
import { pi, sinPi } from './circular.js'
import { exp, expm1, log, MAX_ORDER } from './exponential.js'
import { bitsFor, costOf, toFixed } from './fixed.js'
import * as F from './float.js'
import { type Float, ONE, type Outcome, TWO } from './float.js'
import { gammaOffPoles } from './gamma.js'
import { integerPower } from './integer.js'

let lastWeights: bigint[] = []

/** The weights of the terms 1 to n, after their common denominator at index 0. */
function weightsFor(n: number): bigint[] {
  if (lastWeights.length === n + 1) return lastWeights
  const sums = [1n]
  for (let k = 1, term = 1n; k <= n; k++) {
    spend(n)
    term = (term * BigInt(2 * (n + k - 1) * (n - k + 1))) / BigInt(k * (2 * k - 1))
    sums.push(sums[k - 1] + term)
  }
  lastWeights = [sums[n], ...sums.slice(0, n).map((sum) => sums[n] - sum)]
  return lastWeights
}

function smallestFactor(k: number): number {
  for (let factor = 2; factor * factor <= k; factor++) if (k % factor === 0) return factor
  return k
}

/** A function that divides by k^s, for k = 1, 2, ... in turn. Only primes need a logarithm. */
function powerDivider(s: Float, digits: number): (weight: bigint, k: number) => bigint {
  if (F.isInteger(s)) {
    const [exponent] = F.split(s)
    return (weight, k) => weight / integerPower(BigInt(k), exponent)
  }
  const bits = bitsFor(digits)
  const shift = BigInt(bits)
  const powers = [0n, 1n << shift]
  return (weight, k) => {
    const factor = smallestFactor(k)
    powers[k] ??=
      factor < k
        ? (powers[factor] * powers[k / factor]) >> shift
        : toFixed(exp(F.multiply(F.negate(s), log(F.whole(k), digits), digits), digits), bits)
    return (weight * powers[k]) >> shift
  }
}

function summed(s: Float, digits: number): Float {
  const size = F.estimate(s)
  if (size > bitsFor(digits)) return ONE
  const weights = weightsFor(Math.ceil(1.31 * digits) + 4)
  const last = Math.min(weights.length - 1, size > 1 ? 10 ** (digits / size) + 1 : Infinity)
  const divided = powerDivider(s, digits)
  const cost = costOf(bitsFor(digits))
  let sum = 0n
  for (let k = 1; k <= last; k++) {
    spend(cost)
    sum += k % 2 ? divided(weights[k], k) : -divided(weights[k], k)
  }
  // The alternating sum is (1 - 2^(1 - s)) ζ(s).
  if (size > 1.5 && F.isInteger(s)) {
    const power = 1n << (F.split(s)[0] - 1n)
    return F.divide(F.whole(sum * power), F.whole(weights[0] * (power - 1n)), digits)
  }
  const factor = expm1(F.multiply(F.subtract(ONE, s, digits), log(TWO, digits), digits), digits)
  return F.divide(F.whole(-sum), F.multiply(F.whole(weights[0]), factor, digits), digits)
}

/** ζ(s), and NaN at the pole. */
export function zeta(s: Float, digits: number): Outcome {
  if (s.m > 0n && F.compareToOne(s) === 0) return NaN
  if (F.estimate(s) > -0.5) return summed(s, digits)
  if (F.isInteger(s) && !F.isOdd(s)) return 0
  const sine = sinPi(F.halve(s), digits)
  if (F.order(s) > MAX_ORDER - 2) return sine.m < 0n ? -Infinity : Infinity
  const wide = digits + MAX_ORDER
  const mirrored = F.subtract(ONE, s, wide)
  const power = exp(F.multiply(mirrored, log(F.multiply(TWO, pi(wide), wide), wide), wide), digits)
  const factors = [sine, gammaOffPoles(mirrored, digits), summed(mirrored, digits)]
  return F.divide(
    factors.reduce((product, factor) => F.multiply(product, factor, digits), TWO),
    power,
    digits,
  )
}
