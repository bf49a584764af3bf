/** Complex numbers with parts in pairs of doubles, for exponents whose last digits decide a result's first. */
import * as W from '../real/double-double.js'
import { NODES, sineAt } from '../real/quick-pairs.js'
import { modulus, divide as narrowDivide, type Point, point } from './arithmetic.js'
import { grown, logModulus } from './exponential.js'

export interface WidePoint {
  readonly re: W.Wide
  readonly im: W.Wide
}

export const widen = ({ re, im }: Point): WidePoint => ({ re: W.wide(re), im: W.wide(im) })
export const narrow = ({ re, im }: WidePoint): Point => point(re.hi, im.hi)
export const plus = (z: WidePoint, x: W.Wide): WidePoint => ({ re: W.add(z.re, x), im: z.im })
export const times = (z: WidePoint, x: W.Wide): WidePoint => ({
  re: W.multiply(z.re, x),
  im: W.multiply(z.im, x),
})
export const add = (x: WidePoint, y: WidePoint): WidePoint => ({
  re: W.add(x.re, y.re),
  im: W.add(x.im, y.im),
})
export const subtract = (x: WidePoint, y: WidePoint): WidePoint => ({
  re: W.subtract(x.re, y.re),
  im: W.subtract(x.im, y.im),
})

export const multiply = (x: WidePoint, y: WidePoint): WidePoint => ({
  re: W.products(x.re, y.re, -1, x.im, y.im),
  im: W.products(x.re, y.im, 1, x.im, y.re),
})

export function divide(x: WidePoint, y: WidePoint): WidePoint {
  const quotient = widen(narrowDivide(narrow(x), narrow(y)))
  return add(quotient, widen(narrowDivide(narrow(subtract(x, multiply(quotient, y))), narrow(y))))
}

export function wideExp({ re, im }: WidePoint): WidePoint {
  const turns = W.divide(im, W.PI)
  return times({ re: W.cosPi(turns), im: W.sinPi(turns) }, W.exp(re))
}

/** The principal logarithm. Its angle is that of the nearest node of the sine table, and a short arctangent. */
export function log(z: WidePoint): WidePoint {
  const size = modulus(narrow(z))
  const step = Math.round(Math.atan2(z.im.hi, z.re.hi) * (NODES / Math.PI))
  // Pairs lose digits near the ends of the range.
  const twos = size > 1e140 ? -600 : size < 1e-140 ? 600 : 0
  const rest = multiply(
    { re: W.scale(z.re, twos), im: W.scale(z.im, twos) },
    { re: sineAt(step + NODES / 2), im: sineAt(-step) },
  )
  const t = W.divide(rest.im, rest.re)
  const square = W.multiply(t, t)
  const tail = square.hi * square.hi * (square.hi * (3 / 7 - square.hi / 3) - 3 / 5)
  return {
    re: W.plus(logModulus(z.re, z.im.hi), (z.im.hi / size) * (z.im.lo / size)),
    im: W.add(W.times(W.PI, step / NODES), W.over(W.multiply(t, W.plus(W.plus(square, tail), -3)), -3)),
  }
}

/** e^z, rounded to doubles. */
export function exp({ re, im }: WidePoint): Point {
  const [cos, sin] = [Math.cos(im.hi), Math.sin(im.hi)]
  const [cosRest, sinRest] = [Math.cos(im.lo), Math.sin(im.lo)]
  const x = cos * cosRest - sin * sinRest
  const y = sin * cosRest + cos * sinRest
  const excess = Math.abs(re.lo) < 1e-10 ? re.lo : 0
  return grown(re.hi, x + x * excess, y + y * excess)
}
