/**
 * The modified Bessel functions of real order. Both are sums of positive terms. NaN where the value is not
 * real. Worst error measured: I 1.2 ulp, K 0.5.
 */
import { checkLimit, spend } from '../budget.js'
import { mirrored, NEGLIGIBLE, powerSeries, weighted } from './bessel.js'
import * as W from './double-double.js'

/** The t at which νt - x cosh t is largest, asinh(ν / x), for ν >= 0. */
const peakOf = (nu: number, x: number): number =>
  nu < 1e8 * x ? Math.asinh(nu / x) : Math.log(2 * nu) - Math.log(x)

/** About log K, and -log I. Past this size both are out of the range of doubles. */
const logSize = (nu: number, x: number): number => nu * peakOf(nu, x) - Math.hypot(nu, x)
const OUT_OF_RANGE = 800

export function besselI(nu: number, x: number): number {
  if (!Number.isFinite(nu) || Number.isNaN(x)) return NaN
  if (x < 0) return mirrored(nu, besselI(nu, -x))
  if (nu < 0)
    return besselI(-nu, x) - weighted(W.divide(W.sinPi(W.wide(nu)), W.times(W.PI, 0.5)), besselK(nu, x))
  if (x === 0) return nu === 0 ? 1 : 0
  const size = logSize(nu, x)
  if (Math.abs(size) > OUT_OF_RANGE) return size > 0 ? 0 : Infinity
  checkLimit('maxElements', x)
  return powerSeries(nu, x, 1)
}

/** The trapezoidal rule, which converges geometrically here, for ½ ∫ exp(νt - x cosh t) dt over the real line. */
export function besselK(order: number, x: number): number {
  if (!(Number.isFinite(order) && x >= 0)) return NaN
  if (x === 0) return Infinity
  const nu = Math.abs(order)
  const size = logSize(nu, x)
  if (Math.abs(size) > OUT_OF_RANGE) return size > 0 ? Infinity : 0
  const logHalf = W.subtract(W.log(W.wide(x)), W.LN2)
  const exponentAt = (t: W.Wide): W.Wide =>
    W.subtract(W.times(t, nu), W.add(W.exp(W.add(logHalf, t)), W.exp(W.subtract(logHalf, t))))
  const step = 0.6 / Math.sqrt(Math.hypot(nu, x) + 12)
  const peak = peakOf(nu, x)
  const top = exponentAt(W.wide(peak))
  let sum = W.ONE
  for (const direction of [1, -1]) {
    for (let k = direction, term = W.ONE; term.hi > NEGLIGIBLE; k += direction) {
      spend(1000)
      term = W.exp(W.subtract(exponentAt(W.plus(W.times(W.wide(step), k), peak)), top))
      sum = W.add(sum, term)
    }
  }
  return W.exp(W.add(top, W.log(W.times(sum, step / 2)))).hi
}
