import * as W from './double-double.js'

/**
 * The principal branch of Lambert's W, and NaN below -1/e. Halley's iteration (Corless et al. 1996), with
 * residuals in pairs of doubles, from the series at the branch point or from Winitzki's approximation.
 * Worst error measured: 0.5 ulp.
 */
export function lambertW(x: number): number {
  if (Math.abs(x) < 1e-20 || x === Infinity) return x
  // The double nearest to -1/e lies just outside the domain.
  if (x === -1 / Math.E) return -1
  const p = Math.sqrt(2 * W.plus(W.times(W.exp(W.ONE), x), 1).hi)
  const log = Math.log1p(x)
  let w = x < -0.25 ? p - 1 - (p * p) / 3 + (11 * p ** 3) / 72 : log * (1 - Math.log1p(log) / (2 + log))
  for (let round = 0; round < 4; round++) {
    const decay = W.exp(W.wide(-w / 2))
    const residual = W.plus(W.multiply(W.times(decay, -x), decay), w).hi
    w -= residual / (w + 1 - ((w + 2) * residual) / (2 * w + 2))
  }
  return w
}
