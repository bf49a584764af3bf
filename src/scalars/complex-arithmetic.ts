/**
 * The four operations on Complex values, on their parts. complex.js would parse each operand first, which takes longer
 * than the arithmetic. A result that is not finite is left to it, for its conventions.
 */
import { divide, isOrdinary } from '../kernels/complex/arithmetic.js'
import type { Complex } from './complex.js'
import { complexLike } from './exact-conversion.js'

export function addComplex(x: Complex, y: Complex): Complex {
  const re = x.re + y.re
  const im = x.im + y.im
  return Number.isFinite(re + im) ? complexLike(x, re, im) : x.add(y)
}

export function subtractComplex(x: Complex, y: Complex): Complex {
  const re = x.re - y.re
  const im = x.im - y.im
  return Number.isFinite(re + im) ? complexLike(x, re, im) : x.sub(y)
}

export function multiplyComplex(x: Complex, y: Complex): Complex {
  const { re: a, im: b } = x
  const { re: c, im: d } = y
  // As in complex.js, the product of two real values has no negative zero beside it.
  const isReal = b === 0 && d === 0
  const re = isReal ? a * c : a * c - b * d
  const im = isReal ? 0 : a * d + b * c
  return Number.isFinite(re + im) ? complexLike(x, re, im) : x.mul(y)
}

export function divideComplex(x: Complex, y: Complex): Complex {
  if (!(isOrdinary(x) && isOrdinary(y))) return x.div(y)
  const { re, im } = divide(x, y)
  return complexLike(x, re, im)
}
