/**
 * The complex exponential, logarithm and powers, for finite arguments. Worst error measured: 1 eps,
 * normwise. pow adds the rounding of z's angle, times the exponent: 19 eps for exponents up to 10.
 */
import * as W from '../real/double-double.js'
import { root } from '../real/exponential.js'
import * as quick from '../real/quick-pairs.js'
import { type Point, point, simplePower, sqrt } from './arithmetic.js'

/** e^x × (re + i im), which may be finite where e^x is not. */
export function grown(x: number, re: number, im: number): Point {
  if (x < 709) return point(Math.exp(x) * re, Math.exp(x) * im)
  const half = Math.exp(x / 2)
  return point(re && re * half * half, im && im * half * half)
}

export const exp = ({ re, im }: Point): Point => grown(re, Math.cos(im), Math.sin(im))

export function expm1(z: Point): Point {
  const { re, im } = exp(z)
  return point(z.re > 1 ? re - 1 : Math.expm1(z.re) * Math.cos(z.im) - 2 * Math.sin(z.im / 2) ** 2, im)
}

/** log |re + i im|, from the exact sum of squares, so that nothing cancels near the unit circle. */
export function logModulus(re: W.Wide, im: number): W.Wide {
  const size = Math.max(Math.abs(re.hi), Math.abs(im))
  const twos = size > 1e140 ? 600 : size < 1e-140 ? -600 : 0
  const x = W.scale(re, -twos)
  const y = im * 2 ** -twos
  return W.add(W.times(W.log(W.add(W.multiply(x, x), W.times(W.wide(y), y))), 0.5), W.times(W.LN2, twos))
}

/** The same to 2^-72, for a point that is neither huge nor tiny. */
function quickLogModulus({ re, im }: Point): W.Wide {
  const sum = re * re + im * im
  if (!(sum > 1e-280 && sum < 1e280)) return logModulus(W.wide(re), im)
  const { hi, lo } = quick.log(sum)
  const rest = lo + lostInSquares(re, im) / sum
  return { hi: (hi + rest) / 2, lo: W.sumError(hi, rest, hi + rest) / 2 }
}

/** What the rounded x² + y² lost. */
function lostInSquares(x: number, y: number): number {
  return W.sumError(x * x, y * y, x * x + y * y) + W.productError(x, x, x * x) + W.productError(y, y, y * y)
}

function logOfSize({ re, im }: Point): number {
  if (im === 0) return Math.log(Math.abs(re))
  const square = re * re + im * im
  if (!(square > 1e-280 && square < 1e280)) return logModulus(W.wide(re), im).hi
  if (square > 4 || square < 0.25) return Math.log(square) / 2
  if (square > 1.25 || square < 0.8) return (Math.log(square) + lostInSquares(re, im) / square) / 2
  return Math.log1p(W.add(W.plus(W.times(W.wide(re), re), -1), W.times(W.wide(im), im)).hi) / 2
}

export const log = (z: Point): Point => point(logOfSize(z), Math.atan2(z.im, z.re))

export function log1p(z: Point): Point {
  if (!(z.re * z.re + z.im * z.im < 0.25)) return log(point(1 + z.re, z.im))
  const excess = W.add(W.times(W.plus(W.wide(z.re), 2), z.re), W.times(W.wide(z.im), z.im))
  return point(Math.log1p(excess.hi) / 2, Math.atan2(z.im, 1 + z.re))
}

/** The logarithm to the base of the host's `realLog`, which also serves on the axes, to keep exact cases. */
export function logLike(realLog: (x: number) => number): (z: Point) => Point {
  const factor = realLog(Math.E)
  return (z) =>
    point(
      z.re && z.im ? logOfSize(z) * factor : realLog(Math.abs(z.re + z.im)),
      Math.atan2(z.im, z.re) * factor,
    )
}

/** The argument of z in half turns, which is exact on the axes and diagonals. */
export function halfTurns({ re, im }: Point): W.Wide {
  const angle = Math.atan2(im || 0, re)
  return re === 0 || im === 0 || Math.abs(re) === Math.abs(im)
    ? W.wide(Math.round((4 * angle) / Math.PI) / 4)
    : W.divide(W.wide(angle), W.PI)
}

/** size × e^(iπ turns). */
export const polar = (size: W.Wide, turns: W.Wide): Point =>
  point(quick.timesSinPi(size, turns, 1), quick.timesSinPi(size, turns, 0))

/** A larger exponent would bring the error of the quick logarithm near to the last digit. */
const MAX_QUICK_EXPONENT = 1000

/** The principal power of z other than 0: by squaring, which is exact for Gaussian integers, or in polar form. */
export function pow(z: Point, w: Point): Point {
  const simple = w.im === 0 && simplePower(z, w.re)
  if (simple) return simple
  const logSize =
    Math.abs(w.re) + Math.abs(w.im) < MAX_QUICK_EXPONENT ? quickLogModulus(z) : logModulus(W.wide(z.re), z.im)
  const turns = halfTurns(z)
  const [re, im] = [W.wide(w.re), W.wide(w.im)]
  const growth = W.products(logSize, re, -1, W.multiply(turns, W.PI), im)
  return polar(quick.exp(growth), W.products(turns, re, 1, W.divide(logSize, W.PI), im))
}

/** The n-th roots, by how many steps they lie counterclockwise from the principal one. */
export function nthRoots(z: Point, n: number): (k: number) => Point {
  if (n === 2) {
    const { re, im } = sqrt(point(z.re, z.im || 0))
    return (k) => (k === 0 ? point(re, im) : point(0 - re, 0 - im))
  }
  const size = z.im === 0 ? W.wide(root(Math.abs(z.re), n)) : quick.exp(W.over(quickLogModulus(z), n))
  const turns = halfTurns(z)
  return (k) => polar(size, W.over(W.plus(turns, 2 * k), n))
}
