/**
 * The complex gamma function: Stirling's series after a shift, and reflection in the left half-plane. Worst
 * error measured: 2.1 eps, normwise, and 34 beside the zeros of lgamma.
 */
import * as W from '../real/double-double.js'
import * as real from '../real/gamma.js'
import { multiply, type Point, point, reciprocal } from './arithmetic.js'
import { expm1 } from './exponential.js'
import * as Z from './wide.js'

function stirling(z: Z.WidePoint): Z.WidePoint {
  const inverse = reciprocal(Z.narrow(z))
  const inverseSquare = multiply(inverse, inverse)
  const series = real.STIRLING.reduceRight(
    (tail, coefficient) => {
      const { re, im } = multiply(tail, inverseSquare)
      return point(re + coefficient.hi, im)
    },
    point(0, 0),
  )
  const main = Z.subtract(Z.multiply(Z.plus(z, W.wide(-0.5)), Z.log(z)), z)
  return Z.add(Z.plus(main, W.times(real.LOG_TWO_PI, 0.5)), Z.widen(multiply(series, inverse)))
}

/** log Γ(z) for Re z >= 0. */
export function rightLogGamma(z: Z.WidePoint): Z.WidePoint {
  let rising = Z.widen(point(1, 0))
  let angle = 0
  let shifted = z
  for (; shifted.re.hi ** 2 + z.im.hi ** 2 < real.ASYMPTOTIC ** 2; shifted = Z.plus(shifted, W.ONE)) {
    rising = Z.multiply(rising, shifted)
    angle += Math.atan2(z.im.hi, shifted.re.hi)
  }
  return shifted === z ? stirling(z) : Z.subtract(stirling(shifted), Z.log(rising, angle))
}

/** log(2 sin πz) = iπ(1/2 - z) + log(1 - e^(2πiz)) above the real axis, where that is continuous; mirrored below. */
export function logTwiceSinPi({ re, im }: Point): Z.WidePoint {
  const height = Math.abs(im)
  const rest = expm1(point(-2 * Math.PI * height, 2 * Math.PI * (re - Math.round(re))))
  const linear = Z.times({ re: W.wide(height), im: W.plus(W.wide(0.5), -re) }, W.PI)
  const value = Z.add(linear, Z.log(Z.widen(point(-rest.re, -rest.im))))
  return im < 0 ? { re: value.re, im: W.negate(value.im) } : value
}

export const oneMinus = ({ re, im }: Point): Z.WidePoint => ({ re: W.plus(W.ONE, -re), im: W.wide(-im) })

function logGamma(z: Point): Z.WidePoint {
  if (z.re >= 0) return rightLogGamma(Z.widen(z))
  return Z.subtract(
    { re: real.LOG_TWO_PI, im: W.wide(0) },
    Z.add(logTwiceSinPi(z), rightLogGamma(oneMinus(z))),
  )
}

/** The analytic continuation of log Γ, with its cut on the negative axis, where it is the limit from above. */
export function lgamma(z: Point): Point {
  if (z.im === 0 && z.re >= 0) return point(real.lgamma(z.re), 0)
  return z.im === 0 && Number.isInteger(z.re) ? point(Infinity, 0) : Z.narrow(logGamma(z))
}

export const gamma = (z: Point): Point => (z.im === 0 ? point(real.gamma(z.re), 0) : Z.exp(logGamma(z)))
