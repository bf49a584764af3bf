/** Random variates from a uniform source. Each method is exact, and takes at most logarithmic time. */

export type Uniform = () => number

export const drawExponential = (uniform: Uniform): number => -Math.log1p(-uniform())

/** Box and Muller's method. */
export const drawNormal = (uniform: Uniform): number =>
  Math.sqrt(2 * drawExponential(uniform)) * Math.cos(2 * Math.PI * uniform())

/** Marsaglia and Tsang's method (2000). */
export function drawGamma(uniform: Uniform, shape: number): number {
  if (shape < 1) return drawGamma(uniform, shape + 1) * Math.exp(-drawExponential(uniform) / shape)
  const d = shape - 1 / 3
  for (;;) {
    const z = drawNormal(uniform)
    const t = z / (3 * Math.sqrt(d))
    const excess = t * (3 + t * (3 + t))
    if (t > -1 && -drawExponential(uniform) <= (z * z) / 2 + d * (3 * Math.log1p(t) - excess))
      return d + d * excess
  }
}

/** A ratio of gamma variates. Their small factors would underflow, so these are divided as logarithms. */
export function drawBeta(uniform: Uniform, a: number, b: number): number {
  const exponent = drawExponential(uniform) / a - drawExponential(uniform) / b
  return 1 / (1 + (drawGamma(uniform, b + 1) / drawGamma(uniform, a + 1)) * Math.exp(exponent))
}

/** Up to here, events are simply counted. */
const FEW = 16

/** The median of n uniform variates is a beta variate, and settles half of the trials (Devroye 1986, X.4). */
export function drawBinomial(uniform: Uniform, n: number, p: number): number {
  if (n > FEW) {
    const rank = Math.ceil(n / 2)
    const median = drawBeta(uniform, rank, n + 1 - rank)
    return median < p
      ? rank + drawBinomial(uniform, n - rank, (p - median) / (1 - median))
      : drawBinomial(uniform, rank - 1, p / median)
  }
  let count = 0
  for (let trial = 0; trial < n; trial++) if (uniform() < p) count++
  return count
}

/** Likewise, the time of a late arrival is a gamma variate. */
export function drawPoisson(uniform: Uniform, mean: number): number {
  if (mean > FEW) {
    const rank = Math.floor(0.875 * mean)
    const time = drawGamma(uniform, rank)
    return time < mean
      ? rank + drawPoisson(uniform, mean - time)
      : drawBinomial(uniform, rank - 1, mean / time)
  }
  let count = 0
  for (let time = drawExponential(uniform); time < mean; time += drawExponential(uniform)) count++
  return count
}
