/**
 * A short Fourier transform by its definition, with roots and sums in pairs of doubles. Each part is the nearest double
 * but for an error of 2^-95 of the signal's size, and what is below that error is 0.
 */
import * as W from '../real/double-double.js'

const NOISE = 2 ** -95

const tables: { cos: W.Wide; sin: W.Wide }[][] = []

function rootsOf(n: number): (typeof tables)[number] {
  tables[n] ??= Array.from({ length: n }, (_, k) => {
    const halfTurns = W.over(W.wide(2 * k), n)
    return { cos: W.cosPi(halfTurns), sin: W.sinPi(halfTurns) }
  })
  return tables[n]
}

/** The sum over j of a_j cos(2πjk/n) + sign b_j sin(2πjk/n), where a is the given part of x and b the other. */
function component(x: Float64Array, k: number, part: 0 | 1, sign: 1 | -1): number {
  const n = x.length / 2
  const roots = rootsOf(n)
  let [sum, lost, size] = [0, 0, 0]
  for (let j = 0; j < x.length; j++) {
    const { cos, sin } = roots[((j >> 1) * k) % n]
    const { hi, lo } = (j & 1) === part ? cos : sin
    const value = (j & 1) === part ? x[j] : sign * x[j]
    const term = value * hi
    const next = sum + term
    lost += W.sumError(sum, term, next) + W.productError(value, hi, term) + value * lo
    size += Math.abs(term)
    sum = next
  }
  // Near overflow, the errors cannot be told.
  if (!Number.isFinite(lost + size)) return sum
  return Math.abs(sum + lost) < NOISE * size ? 0 : sum + lost
}

export const direct = (x: Float64Array): Float64Array =>
  x.map((_, i) => (i & 1 ? component(x, i >> 1, 1, -1) : component(x, i >> 1, 0, 1)))
