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
  const re = x.re * y.re - x.im * y.im
  const im = x.re * y.im + x.im * y.re
  if (!Number.isFinite(re + im)) return x.mul(y)
  // As there, the product of two real values has no negative zero beside it.
  return x.im === 0 && y.im === 0 ? complexLike(x, x.re * y.re, 0) : complexLike(x, re, im)
}

export function divideComplex(x: Complex, y: Complex): Complex {
  if (!(isOrdinary(x) && isOrdinary(y))) return x.div(y)
  const { re, im } = divide(x, y)
  return complexLike(x, re, im)
}
