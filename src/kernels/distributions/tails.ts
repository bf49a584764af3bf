/**
 * Both tails of the normal, gamma and beta laws, each to full relative accuracy. Arguments are pairs of doubles,
 * because a far tail magnifies the rounding of `(x - mean) / deviation` a thousandfold.
 */
import { spend } from '../budget.js'
import * as W from '../real/double-double.js'
import { erf, erfc } from '../real/erf.js'
import { expOverGamma, LOG_TWO_PI } from '../real/gamma.js'
import { lowerBeta, lowerGamma } from '../real/incomplete.js'

/** The probabilities of at most x and of more than x. */
export type Tails = [lower: number, upper: number]

const fromLower = (lower: W.Wide): Tails => [lower.hi, W.subtract(W.ONE, lower).hi]
const swapped = ([lower, upper]: Tails): Tails => [upper, lower]

export const normalDensity = (z: W.Wide, deviation: number = 1): number =>
  W.exp(W.subtract(W.times(W.add(W.multiply(z, z), LOG_TWO_PI), -0.5), W.log(W.wide(deviation)))).hi

/** The tails of |Z|, for z >= 0. */
export function foldedNormalTails(z: W.Wide): Tails {
  const { hi, lo } = W.divide(z, W.sqrt(W.wide(2)))
  return [erf(hi), erfc(hi) - (2 / Math.sqrt(Math.PI)) * Math.exp(-hi * hi) * lo]
}

/** From this shape on, the series would take thousands of terms, and three of Temme's are enough. */
const LARGE_SHAPE = 1e6

/** The normal deviate z with z² / 2 = x - a - a log(x / a). */
function deviate(a: number, x: W.Wide): W.Wide {
  const excess = W.plus(x, -a)
  const ratio = excess.hi / a
  if (Math.abs(ratio) < 1e-6)
    return W.multiply(W.divide(excess, W.sqrt(W.wide(a))), W.plus(W.ONE, ratio * ((7 * ratio) / 36 - 1 / 3)))
  return W.times(W.sqrt(W.times(W.subtract(excess, W.times(W.log(W.over(x, a)), a)), 2)), Math.sign(ratio))
}

/** x^a e^-x / Γ(a + 1): the probability of `a` events where x are expected. */
export function poissonTerm(a: number, x: W.Wide): number {
  if (a >= LARGE_SHAPE) return normalDensity(deviate(a, x)) / Math.sqrt(a) / Math.exp(1 / (12 * a))
  return expOverGamma(a ? W.subtract(W.times(W.log(x), a), x) : W.negate(x), W.plus(W.ONE, a)).hi
}

/** Temme's uniform expansion, DLMF 8.12. */
function largeGammaTails(a: number, x: W.Wide): Tails {
  const z = deviate(a, x)
  const sign = z.hi < 0 ? -1 : 1
  const eta = z.hi / Math.sqrt(a)
  const series = (...terms: number[]): number => terms.reduceRight((sum, term) => sum * eta + term)
  const correction =
    series(-1 / 3, 1 / 12, -2 / 135, 1 / 864, 1 / 2835, -139 / 777600) +
    series(-1 / 540, -1 / 288, 1 / 378) / a
  const far =
    Math.abs(z.hi) < 39
      ? foldedNormalTails(W.times(z, sign))[1] / 2 + (sign * normalDensity(z) * correction) / Math.sqrt(a)
      : 0
  return sign < 0 ? [far, 1 - far] : [1 - far, far]
}

export function gammaTails(a: number, x: W.Wide): Tails {
  if (x.hi <= 0 || x.hi === Infinity) return x.hi > 0 ? [1, 0] : [0, 1]
  if (a >= LARGE_SHAPE) return largeGammaTails(a, x)
  if (x.hi < a + 2 + 2 * Math.sqrt(a)) return fromLower(lowerGamma(a, x))
  // Legendre's continued fraction, from its far end. Beyond two deviations this depth is ample.
  const excess = W.plus(x, -a).hi
  let rest = 0
  for (let k = 200; k > 0; k--) rest = (k * (a - k)) / (excess + 2 * k + 1 + rest)
  spend(1000)
  const upper = (a * poissonTerm(a, x)) / (excess + 1 + rest)
  return [1 - upper, upper]
}

/** `y` is 1 - x, which the caller may know better than a subtraction would. */
export function betaTails(a: number, b: number, x: W.Wide, y: W.Wide = W.subtract(W.ONE, x)): Tails {
  if (x.hi <= 0 || y.hi <= 0) return x.hi > 0 ? [1, 0] : [0, 1]
  return x.hi * (b + 1) < y.hi * (a + 1)
    ? fromLower(lowerBeta(a, b, x))
    : swapped(fromLower(lowerBeta(b, a, y)))
}

/**
 * The x in [0, top] whose tails are `goal`: Newton's method on the logarithms of x and of the smaller tail,
 * and bisection wherever that leaves the bracket.
 */
export function invertTails(
  tails: (x: number) => Tails,
  density: (x: number) => number,
  goal: Tails,
  guess: number,
  top: number = Infinity,
): number {
  const side = goal[0] <= goal[1] ? 0 : 1
  if (goal[side] === 0) return side ? top : 0
  let [low, high] = [Number.MIN_VALUE, Math.min(top, Number.MAX_VALUE)]
  for (let x = guess, count = 0; ; count++) {
    spend(1000)
    const tail = tails(x)[side]
    const miss = (side ? -1 : 1) * Math.log(tail / goal[side])
    if (miss === 0) return x
    if (miss < 0) low = x
    else high = x
    const step = -miss * (tail / density(x) / x)
    const next = x + x * Math.expm1(step)
    if (step !== 0 && Math.abs(step) < 1e-15) return Math.min(next, top)
    const middle = high > 2 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2
    if (!(middle > low && middle < high))
      return low === Number.MIN_VALUE ? 0 : high === Number.MAX_VALUE ? top : high
    x = count < 50 && next > low && next < high ? next : middle
  }
}
