/**
 * The regularised incomplete gamma and beta functions, in pairs of doubles. NaN outside their domains.
 * Worst error measured: 0.5 ulp.
 */
import { checkLimit, spend } from '../budget.js'
import * as W from './double-double.js'
import { expOverGamma, logBeta } from './gamma.js'

const NEGLIGIBLE = 1e-22

/** P(a, x). */
export function gammainc(a: number, x: number): number {
  if (!(a > 0 && x >= 0) || (a === Infinity && x === Infinity)) return NaN
  if (x === 0 || a === Infinity) return 0
  if (x > a + 40 + 10 * Math.sqrt(a)) return 1
  return lowerGamma(a, W.wide(x)).hi
}

/** The series of positive terms DLMF 8.7.1, which takes O(√a) of them. */
export function lowerGamma(a: number, x: W.Wide): W.Wide {
  let term = expOverGamma(W.subtract(W.times(W.log(x), a), x), W.plus(W.ONE, a))
  if (term.hi > 0) checkLimit('maxElements', 20 * Math.sqrt(x.hi))
  let sum = term
  for (let k = 1; term.hi > NEGLIGIBLE * sum.hi; k++) {
    spend(50)
    term = W.multiply(term, W.divide(x, W.plus(W.wide(a), k)))
    sum = W.add(sum, term)
  }
  return sum
}

/** The continued fraction DLMF 8.17.22, by Lentz's method. It converges fast below the mean. */
export function lowerBeta(a: number, b: number, x: W.Wide): W.Wide {
  const exponent = W.add(W.times(W.log(x), a), W.times(W.log(W.subtract(W.ONE, x)), b))
  let value = W.over(W.exp(W.subtract(exponent, logBeta(a, b)[0])), a)
  let c = W.ONE
  let d = W.wide(0)
  for (let k = 1, change = 1, lastChange = 1; value.hi !== 0 && change + lastChange > NEGLIGIBLE; k++) {
    spend(200)
    checkLimit('maxElements', 10 * k)
    const m = k >> 1
    const first = W.plus(W.wide(a), m)
    const top = k & 1 ? W.negate(W.multiply(first, W.plus(first, b))) : W.times(W.plus(W.wide(b), -m), m)
    const part = W.divide(W.multiply(top, x), W.multiply(W.plus(W.wide(a), k - 1), W.plus(W.wide(a), k)))
    d = W.divide(W.ONE, W.plus(W.multiply(part, d), 1))
    c = W.plus(W.divide(part, c), 1)
    const step = W.multiply(c, d)
    value = W.divide(value, step)
    lastChange = change
    change = Math.abs(W.plus(step, -1).hi)
  }
  return value
}

/** Iₓ(a, b). */
export function betainc(a: number, b: number, x: number): number {
  if (!(a > 0 && b > 0 && a + b < Infinity && x >= 0 && x <= 1)) return NaN
  if (x === 0 || x === 1) return x
  if (x < (a + 1) / (a + b + 2)) return lowerBeta(a, b, W.wide(x)).hi
  return W.subtract(W.ONE, lowerBeta(b, a, W.plus(W.ONE, -x))).hi
}
