/** Laws of functions of normal, beta, exponential and uniform variates. Worst relative error measured: 1e-14. */
import * as W from '../real/double-double.js'
import { logBeta, logGamma } from '../real/gamma.js'
import { type Law, symmetricCdf, symmetricQuantile } from './laws.js'
import { betaTails, foldedNormalTails, invertTails, normalDensity, type Tails } from './tails.js'
import { drawBeta, drawExponential, drawNormal } from './variates.js'

const logOf = (x: number): W.Wide => W.log(W.wide(x))

export function fisherF(d1: number, d2: number): Law {
  const [a, b] = [d1 / 2, d2 / 2]
  /** The logarithms of the beta variate d1 x / (d1 x + d2) and of its complement, which cannot overflow. */
  function logShares(x: number): [W.Wide, W.Wide] {
    const odds = W.add(logOf(x), W.subtract(logOf(d1), logOf(d2)))
    const larger = W.negate(W.log(W.plus(W.exp(odds.hi < 0 ? odds : W.negate(odds)), 1)))
    return odds.hi < 0 ? [W.add(larger, odds), larger] : [larger, W.subtract(larger, odds)]
  }
  function tails(x: number): Tails {
    const [share, rest] = logShares(x).map(W.exp)
    return betaTails(a, b, share, rest)
  }
  function pdf(x: number): number {
    if (x <= 0) return x < 0 ? 0 : 0 ** (a - 1)
    const [share, rest] = logShares(x)
    return W.exp(W.subtract(W.add(W.times(share, a), W.times(rest, b)), W.add(logBeta(a, b)[0], logOf(x)))).hi
  }
  const mean = d2 > 2 ? d2 / (d2 - 2) : Infinity
  return {
    pdf,
    cdf: (x) => (x > 0 ? tails(x)[0] : 0),
    quantile: (p) => invertTails(tails, pdf, [p, 1 - p], 1),
    draw: (source) => (d2 / d1) * (1 / drawBeta(source, b, a) - 1),
    mean,
    variance: d2 > 4 ? (2 * mean ** 2 * ((d1 + d2 - 2) / d1)) / (d2 - 4) : d2 > 2 ? Infinity : NaN,
  }
}

export function lognormal(mu: number, sigma: number): Law {
  const standard = (x: number): W.Wide => W.over(W.plus(logOf(x), -mu), sigma)
  const valueAt = (z: number): number =>
    Number.isFinite(z) ? W.exp(W.plus(W.times(W.wide(z), sigma), mu)).hi : Math.exp(z)
  const square = W.times(W.wide(sigma), sigma)
  return {
    pdf: (x) => (x > 0 ? normalDensity(standard(x), sigma * x) : 0),
    cdf: (x) => (x > 0 ? symmetricCdf(foldedNormalTails, standard(x)) : 0),
    quantile: (p) => valueAt(symmetricQuantile(foldedNormalTails, normalDensity, p)),
    draw: (source) => valueAt(drawNormal(source)),
    mean: W.exp(W.plus(W.times(square, 0.5), mu)).hi,
    variance: W.expm1(square).hi * W.exp(W.plus(square, 2 * mu)).hi,
  }
}

export function weibull(shape: number, scale: number): Law {
  /** The logarithm of the exponential variate (x / scale)^shape. */
  const logHazard = (x: number): W.Wide => W.times(W.subtract(logOf(x), logOf(scale)), shape)
  const valueAt = (hazard: number): number =>
    hazard > 0 && hazard < Infinity ? W.exp(W.add(W.over(logOf(hazard), shape), logOf(scale))).hi : hazard
  function pdf(x: number): number {
    if (x <= 0) return x < 0 ? 0 : 0 ** (shape - 1) / scale
    const exponent = logHazard(x)
    if (exponent.hi > 10) return 0
    return W.exp(W.add(W.subtract(exponent, W.exp(exponent)), W.subtract(logOf(shape), logOf(x)))).hi
  }
  const [first, second] = [1, 2].map((power) => logGamma(W.plus(W.over(W.wide(power), shape), 1)))
  const mean = scale * W.exp(first).hi
  return {
    pdf,
    cdf: (x) => (x > 0 ? -Math.expm1(-W.exp(logHazard(x)).hi) : 0),
    quantile: (p) => valueAt(-Math.log1p(-p)),
    draw: (source) => valueAt(drawExponential(source)),
    mean,
    variance: mean ** 2 * W.expm1(W.subtract(second, W.times(first, 2))).hi,
  }
}

export function triangular(low: number, mode: number, high: number): Law {
  const [rise, fall, width] = [mode - low, high - mode, high - low]
  /** Beyond the mode, 1 - (1 - share)² is expanded, or small probabilities would cancel. */
  function cdf(x: number): number {
    if (x <= low || x >= high) return Number(x >= high)
    if (x <= mode) return ((x - low) / width) * ((x - low) / rise)
    const share = (x - mode) / fall
    return (rise + fall * share * (2 - share)) / width
  }
  function quantile(p: number): number {
    if (p * width <= rise) return low + Math.sqrt(p) * Math.sqrt(width) * Math.sqrt(rise)
    const rest = Math.sqrt(((1 - p) * width) / fall)
    return rest < 0.5 ? high - fall * rest : mode + (p * width - rise) / (1 + rest)
  }
  return {
    pdf: (x) =>
      x < low || x > high
        ? 0
        : (2 / width) * (x === mode ? 1 : x < mode ? (x - low) / rise : (high - x) / fall),
    cdf,
    quantile,
    draw: (source) => quantile(source()),
    mean: mode + (fall - rise) / 3,
    variance: (rise ** 2 + rise * fall + fall ** 2) / 18,
  }
}
