/** The probability laws, on parameters that have been checked. Worst relative error measured: 1e-14. */
import * as W from '../real/double-double.js'
import { logBeta } from '../real/gamma.js'
import {
  betaTails,
  foldedNormalTails,
  gammaTails,
  invertTails,
  normalDensity,
  poissonTerm,
  type Tails,
} from './tails.js'
import { drawBeta, drawBinomial, drawGamma, drawNormal, drawPoisson, type Uniform } from './variates.js'

/** `pdf` and `cdf` take finite numbers, and `quantile` one from 0 to 1. */
export interface Law {
  pdf(x: number): number
  cdf(x: number): number
  quantile(p: number): number
  draw(uniform: Uniform): number
  mean: number
  variance: number
}

/** The tails of |X| for a law that is symmetric about 0. They keep its centre as accurate as its ends. */
type Folded = (x: W.Wide) => Tails

export function symmetricCdf(folded: Folded, x: W.Wide): number {
  return x.hi < 0 ? folded(W.negate(x))[1] / 2 : 1 - folded(x)[1] / 2
}

export function symmetricQuantile(folded: Folded, density: (x: W.Wide) => number, p: number): number {
  const goal: Tails = [Math.abs(2 * p - 1), 2 * Math.min(p, 1 - p)]
  return (
    Math.sign(p - 0.5) *
    invertTails(
      (x) => folded(W.wide(x)),
      (x) => 2 * density(W.wide(x)),
      goal,
      1,
    )
  )
}

export function normal(mean: number, deviation: number): Law {
  const standard = (x: number): W.Wide => W.over(W.plus(W.wide(x), -mean), deviation)
  return {
    pdf: (x) => normalDensity(standard(x), deviation),
    cdf: (x) => symmetricCdf(foldedNormalTails, standard(x)),
    quantile: (p) => mean + deviation * symmetricQuantile(foldedNormalTails, normalDensity, p),
    draw: (source) => mean + deviation * drawNormal(source),
    mean,
    variance: deviation ** 2,
  }
}

export function uniform(min: number, max: number): Law {
  const width = max - min
  const quantile = (p: number): number => (p <= 0.5 ? min + p * width : max - (1 - p) * width)
  return {
    pdf: (x) => (x < min || x > max ? 0 : 1 / width),
    cdf: (x) => Math.max(0, Math.min(1, (x - min) / width)),
    quantile,
    draw: (source) => quantile(source()),
    mean: min / 2 + max / 2,
    variance: width ** 2 / 12,
  }
}

export function exponential(rate: number): Law {
  const quantile = (p: number): number => -Math.log1p(-p) / rate
  return {
    pdf: (x) => (x < 0 ? 0 : W.exp(W.subtract(W.log(W.wide(rate)), W.times(W.wide(x), rate))).hi),
    cdf: (x) => (x > 0 ? -Math.expm1(-rate * x) : 0),
    quantile,
    draw: (source) => quantile(source()),
    mean: 1 / rate,
    variance: rate ** -2,
  }
}

export function gamma(shape: number, scale: number): Law {
  const tails = (x: number): Tails => gammaTails(shape, W.over(W.wide(x), scale))
  function pdf(x: number): number {
    const standard = W.over(W.wide(x), scale)
    if (x < 0 || standard.hi === Infinity) return 0
    if (x === 0) return 0 ** (shape - 1) / scale
    // x^shape may underflow where x^(shape - 1) does not.
    if (shape >= 1 && x < scale) return poissonTerm(shape - 1, standard) / scale
    return (poissonTerm(shape, standard) / x) * shape
  }
  return {
    pdf,
    cdf: (x) => tails(x)[0],
    quantile: (p) => invertTails(tails, pdf, [p, 1 - p], shape * scale),
    draw: (source) => scale * drawGamma(source, shape),
    mean: shape * scale,
    variance: shape * scale ** 2,
  }
}

/** x^(a - 1) (1 - x)^(b - 1) / B(a, b), for x from 0 to 1. */
function betaDensity(a: number, b: number, x: number): number {
  const logPower = (base: W.Wide, shape: number): W.Wide =>
    shape === 1 ? W.wide(0) : W.multiply(W.log(base), W.plus(W.wide(shape), -1))
  return W.exp(W.subtract(W.add(logPower(W.wide(x), a), logPower(W.plus(W.ONE, -x), b)), logBeta(a, b)[0])).hi
}

export function beta(a: number, b: number): Law {
  const tails = (x: number): Tails => betaTails(a, b, W.wide(x))
  const pdf = (x: number): number => (x < 0 || x > 1 ? 0 : betaDensity(a, b, x))
  const mean = a / (a + b)
  return {
    pdf,
    cdf: (x) => tails(x)[0],
    quantile: (p) => invertTails(tails, pdf, [p, 1 - p], mean, 1),
    draw: (source) => drawBeta(source, a, b),
    mean,
    variance: (mean * (b / (a + b))) / (a + b + 1),
  }
}

/** Past this the tails of Student's law are a pure power, and t² is on its way to overflow. */
const FAR = 1e100

export function studentT(freedom: number): Law {
  if (freedom > 1e19) return normal(0, 1)
  function folded(t: W.Wide): Tails {
    if (t.hi > FAR) {
      const upper = folded(W.wide(FAR))[1] * (FAR / t.hi) ** freedom
      return [1 - upper, upper]
    }
    const square = W.multiply(t, t)
    const sum = W.plus(square, freedom)
    return betaTails(0.5, freedom / 2, W.divide(square, sum), W.divide(W.wide(freedom), sum))
  }
  function density(t: W.Wide): number {
    if (t.hi > FAR) return density(W.wide(FAR)) * (FAR / t.hi) ** freedom * (FAR / t.hi)
    const decay = W.multiply(
      W.log(W.plus(W.over(W.multiply(t, t), freedom), 1)),
      W.plus(W.wide(-freedom / 2), -0.5),
    )
    return W.exp(W.subtract(decay, logBeta(freedom / 2, 0.5)[0])).hi / Math.sqrt(freedom)
  }
  return {
    pdf: (x) => density(W.wide(Math.abs(x))),
    cdf: (x) => symmetricCdf(folded, W.wide(x)),
    quantile: (p) => symmetricQuantile(folded, density, p),
    draw: (source) => drawNormal(source) * Math.sqrt(freedom / 2 / drawGamma(source, freedom / 2)),
    mean: freedom > 1 ? 0 : NaN,
    variance: freedom > 2 ? freedom / (freedom - 2) : freedom > 1 ? Infinity : NaN,
  }
}

/** Extends a law on the whole numbers from 0 to `top` to all numbers, and finds its quantiles by bisection. */
function counting(top: number, law: Omit<Law, 'quantile'>): Law {
  const cdf = (x: number): number => (x < 0 ? 0 : x >= top ? 1 : law.cdf(Math.floor(x)))
  function quantile(p: number): number {
    if (p === 0 || p === 1) return p && law.mean && top
    const reach = 40 * Math.sqrt(law.variance) + 750
    let low = Math.max(-1, Math.floor(law.mean - reach))
    let high = Math.min(top, Math.ceil(law.mean + reach))
    for (;;) {
      const middle = low + Math.floor((high - low) / 2)
      if (middle === low || middle === high) return high
      if (cdf(middle) < p) low = middle
      else high = middle
    }
  }
  return { ...law, pdf: (x) => (Number.isInteger(x) && x >= 0 && x <= top ? law.pdf(x) : 0), cdf, quantile }
}

export const binomial = (n: number, p: number): Law =>
  counting(n, {
    pdf: (k) => betaDensity(k + 1, n - k + 1, p) / (n + 1),
    cdf: (k) => betaTails(k + 1, n - k, W.wide(p))[1],
    draw: (source) => drawBinomial(source, n, p),
    mean: n * p,
    variance: n * p * (1 - p),
  })

export const poisson = (mean: number): Law =>
  counting(mean && Infinity, {
    pdf: (k) => poissonTerm(k, W.wide(mean)),
    cdf: (k) => gammaTails(k + 1, W.wide(mean))[1],
    draw: (source) => drawPoisson(source, mean),
    mean,
    variance: mean,
  })
