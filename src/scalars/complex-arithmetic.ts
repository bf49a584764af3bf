/**
 * Sums and products of Complex values, on their parts. complex.js would parse each operand first, which takes longer
 * than the arithmetic. A result that is not finite is left to it, for its conventions.
 */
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
  // It also decides the signs of zeros.
  return im !== 0 && Number.isFinite(re + im) ? complexLike(x, re, im) : x.mul(y)
}
