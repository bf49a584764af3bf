/** Between Complex values and the complex kernels. The class comes from the argument, so complex.js is not bundled. */
import { isOrdinary, type Point } from '../kernels/complex/arithmetic.js'
import type { Complex } from './complex.js'
import { complexLike as fromParts } from './exact-conversion.js'

/** A point as a value of the class of `model`. */
export const complexLike = (model: Complex, { re, im }: Point): Complex => fromParts(model, re, im)

/** A kernel as a function of a Complex. Zero, infinities and NaN keep the conventions of complex.js, in `special`. */
export function onComplex(
  kernel: (z: Point) => Point,
  special: (z: Complex) => Complex,
): (z: Complex) => Complex {
  return (z) => (isOrdinary(z) ? complexLike(z, kernel(z)) : special(z))
}
