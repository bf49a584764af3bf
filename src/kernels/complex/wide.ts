/** Complex numbers with parts in pairs of doubles, for exponents whose last digits decide a result's first. */
import * as W from '../real/double-double.js'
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
  re: W.subtract(W.multiply(x.re, y.re), W.multiply(x.im, y.im)),
  im: W.add(W.multiply(x.re, y.im), W.multiply(x.im, y.re)),
})

export function divide(x: WidePoint, y: WidePoint): WidePoint {
  const quotient = widen(narrowDivide(narrow(x), narrow(y)))
  return add(quotient, widen(narrowDivide(narrow(subtract(x, multiply(quotient, y))), narrow(y))))
}

export function wideExp({ re, im }: WidePoint): WidePoint {
  const turns = W.divide(im, W.PI)
  return times({ re: W.cosPi(turns), im: W.sinPi(turns) }, W.exp(re))
}

/** The logarithm whose imaginary part is nearest to `angle`, which must be right to a few digits. */
export function log(z: WidePoint, angle: number = Math.atan2(z.im.hi, z.re.hi)): WidePoint {
  const size = modulus(narrow(z))
  const turns = W.wide(angle / Math.PI)
  const rest = multiply(z, { re: W.cosPi(turns), im: W.negate(W.sinPi(turns)) })
  return {
    re: W.plus(logModulus(z.re, z.im.hi), (z.im.hi / size) * (z.im.lo / size)),
    im: W.plus(W.multiply(turns, W.PI), Math.atan2(rest.im.hi, rest.re.hi)),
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
