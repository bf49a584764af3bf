/**
 * The complex exponential, logarithm and powers, for finite arguments. Worst error measured: 1 eps,
 * normwise; for pow, 13.
 */
import * as W from '../real/double-double.js'
import { root } from '../real/exponential.js'
import { modulus, multiply, type Point, point, reciprocal, sqrt } from './arithmetic.js'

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

export function log(z: Point): Point {
  const size = modulus(z)
  const isPlain = z.im === 0 || (size > 2 && size < 1e300) || (size < 0.5 && size > 1e-300)
  const angle = Math.atan2(z.im, z.re)
  if (isPlain) return point(Math.log(size), angle)
  if (!(size >= 0.5 && size <= 2)) return point(logModulus(W.wide(z.re), z.im).hi, angle)
  const excess = W.add(W.plus(W.times(W.wide(z.re), z.re), -1), W.times(W.wide(z.im), z.im))
  return point(Math.log1p(excess.hi) / 2, angle)
}

export function log1p(z: Point): Point {
  if (!(modulus(z) < 0.5)) return log(point(1 + z.re, z.im))
  const excess = W.add(W.times(W.plus(W.wide(z.re), 2), z.re), W.times(W.wide(z.im), z.im))
  return point(Math.log1p(excess.hi) / 2, Math.atan2(z.im, 1 + z.re))
}

/** The logarithm to the base of the host's `realLog`, which also serves on the axes, to keep exact cases. */
export function logLike(realLog: (x: number) => number, z: Point): Point {
  const { re, im } = log(z)
  const factor = realLog(Math.E)
  return point(z.re && z.im ? re * factor : realLog(Math.abs(z.re + z.im)), im * factor)
}

/** The argument of z in half turns, which is exact on the axes and diagonals. */
export function halfTurns({ re, im }: Point): W.Wide {
  const angle = Math.atan2(im || 0, re)
  return re === 0 || im === 0 || Math.abs(re) === Math.abs(im)
    ? W.wide(Math.round((4 * angle) / Math.PI) / 4)
    : W.divide(W.wide(angle), W.PI)
}

/** size × e^(iπ turns). */
export function polar(size: W.Wide, turns: W.Wide): Point {
  const part = (unit: W.Wide): number => (unit.hi === 0 ? 0 : W.multiply(size, unit).hi)
  return point(part(W.cosPi(turns)), part(W.sinPi(turns)))
}

const MAX_SQUARED = 64

function integerPower(z: Point, n: number): Point {
  if (n === 1) return z
  const half = integerPower(multiply(z, z), n >> 1)
  return n & 1 ? multiply(half, z) : half
}

/** The principal power of z other than 0: by squaring, which is exact for Gaussian integers, or in polar form. */
export function pow(z: Point, w: Point): Point {
  if (w.im === 0) {
    const n = Math.abs(w.re)
    if (n === 0) return point(1, 0)
    if (w.re === 0.5) return sqrt(z)
    if (Number.isInteger(n) && n <= MAX_SQUARED && n * Math.abs(Math.log(modulus(z))) < 700) {
      const { re, im } = w.re < 0 ? reciprocal(integerPower(z, n)) : integerPower(z, n)
      return point(re + 0, im + 0)
    }
  }
  if (z.re !== 0 && z.im !== 0) {
    // A small exponent magnifies no rounding, and off the axes there are no exact cases to keep.
    const exponent = multiply(w, log(z))
    if (modulus(exponent) < 2) return exp(exponent)
  }
  const logSize = logModulus(W.wide(z.re), z.im)
  const turns = halfTurns(z)
  return polar(
    W.exp(W.subtract(W.times(logSize, w.re), W.times(W.multiply(turns, W.PI), w.im))),
    W.add(W.times(turns, w.re), W.divide(W.times(logSize, w.im), W.PI)),
  )
}

/** The n-th root that lies `k` steps counterclockwise from the principal one. */
export function nthRoot(z: Point, n: number, k: number): Point {
  if (n === 2) {
    const { re, im } = sqrt(point(z.re, z.im || 0))
    return k === 0 ? point(re, im) : point(0 - re, 0 - im)
  }
  const size = z.im === 0 ? W.wide(root(Math.abs(z.re), n)) : W.exp(W.over(logModulus(W.wide(z.re), z.im), n))
  return polar(size, W.over(W.plus(halfTurns(z), 2 * k), n))
}
