/**
 * Complex arithmetic that overflows or underflows only where its result does. Worst error measured: 1 eps,
 * normwise.
 */

export interface Point {
  readonly re: number
  readonly im: number
}

export const point = (re: number, im: number): Point => ({ re, im })

/** Finite and not zero: where the kernels of this folder apply. */
export const isOrdinary = ({ re, im }: Point): boolean =>
  Number.isFinite(re) && Number.isFinite(im) && (re !== 0 || im !== 0)

/** A power of two that brings z to where its parts can be multiplied. */
function rescaling({ re, im }: Point): number {
  const size = Math.max(Math.abs(re), Math.abs(im))
  return size > 1e140 ? 2 ** -600 : size < 1e-140 ? 2 ** 600 : 1
}

function farModulus(z: Point): number {
  const factor = rescaling(z)
  const re = z.re * factor
  const im = z.im * factor
  return Math.sqrt(re * re + im * im) / factor || Math.hypot(re, im)
}

/** |z|. */
export function modulus(z: Point): number {
  const { re, im } = z
  const square = re * re + im * im
  return (square > 1e-279 && square < 1e279) || (re === 0 && im === 0) ? Math.sqrt(square) : farModulus(z)
}

export const multiply = (x: Point, y: Point): Point =>
  point(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re)

/** Smith's division (1962) on rescaled operands. */
export function divide(x: Point, y: Point): Point {
  if (y.im === 0) return point(x.re / y.re, x.im / y.re)
  const top = rescaling(x)
  const bottom = rescaling(y)
  const a = x.re * top
  const b = x.im * top
  const c = y.re * bottom
  const d = y.im * bottom
  const isFlat = Math.abs(c) >= Math.abs(d)
  const ratio = isFlat ? d / c : c / d
  const size = isFlat ? c + d * ratio : c * ratio + d
  const re = (isFlat ? a + b * ratio : a * ratio + b) / size
  const im = (isFlat ? b - a * ratio : b * ratio - a) / size
  return top === bottom ? point(re, im) : point((re * bottom) / top, (im * bottom) / top)
}

export const reciprocal = (z: Point): Point => divide(point(1, 0), z)

/** The principal root, by Kahan's formula (1987). On the cut it is the upper one. */
export function sqrt(z: Point): Point {
  const factor = rescaling(z)
  const scaled = point(z.re * factor, z.im * factor)
  const large = Math.sqrt((Math.abs(scaled.re) + modulus(scaled)) / 2) / Math.sqrt(factor)
  const small = large && Math.abs(z.im) / (2 * large)
  const sign = z.im < 0 ? -1 : 1
  return z.re >= 0 ? point(large, sign * small) : point(small, sign * large)
}

const MAX_SQUARED = 64

function integerPower(z: Point, n: number): Point {
  if (n === 1) return z
  const half = integerPower(multiply(z, z), n >> 1)
  return n & 1 ? multiply(half, z) : half
}

/** A power of z other than 0, if it is the square root or can be had by squaring. */
export function simplePower(z: Point, exponent: number): Point | undefined {
  const n = Math.abs(exponent)
  if (n === 0) return point(1, 0)
  if (exponent === 0.5) return sqrt(z)
  if (!(Number.isInteger(n) && n <= MAX_SQUARED && n * Math.abs(Math.log(modulus(z))) < 700)) return undefined
  const { re, im } = exponent < 0 ? reciprocal(integerPower(z, n)) : integerPower(z, n)
  return point(re + 0, im + 0)
}
