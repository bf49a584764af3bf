/**
 * The complex gamma function: Stirling's series after a shift, and reflection in the left half-plane. Worst
 * error measured: 2.5 eps, normwise.
 */
import * as W from '../real/double-double.js'
import * as real from '../real/gamma.js'
import { modulus, multiply, type Point, point, reciprocal } from './arithmetic.js'
import { expm1 } from './exponential.js'
import * as Z from './wide.js'

function stirling(z: Z.WidePoint): Z.WidePoint {
  const inverse = reciprocal(Z.narrow(z))
  const inverseSquare = multiply(inverse, inverse)
  let series = point(0, 0)
  for (let k = real.STIRLING.length - 1; k >= 0; k--) {
    const { re, im } = multiply(series, inverseSquare)
    series = point(re + real.STIRLING[k].hi, im)
  }
  const main = Z.subtract(Z.multiply(Z.plus(z, W.wide(-0.5)), Z.log(z)), z)
  return Z.add(Z.plus(main, W.times(real.LOG_TWO_PI, 0.5)), Z.widen(multiply(series, inverse)))
}

/** log Γ(z) for Re z >= 0. */
export function rightLogGamma(z: Z.WidePoint): Z.WidePoint {
  const shortfall = Math.sqrt(real.ASYMPTOTIC ** 2 - z.im.hi ** 2) - z.re.hi
  if (!(shortfall > 0)) return stirling(z)
  // The factors go in pairs from both ends: (z + k)(z + last - k) = z (z + last) + k (last - k).
  const last = Math.floor(shortfall) | 1
  const ends = Z.multiply(z, Z.plus(z, W.wide(last)))
  const side = z.im.hi < 0 ? -1 : 1
  // A zero counts by its sign, as it does in the logarithm.
  const isAhead = (im: number): boolean => side * (im || 1 / im) > 0
  let rising = ends
  let turns = 0
  for (let k = 1; 2 * k < last; k++) {
    const before = rising.im.hi
    rising = Z.multiply(rising, Z.plus(ends, W.wide(k * (last - k))))
    // Each pair turns the product by less than π, so it cannot pass the negative axis unseen.
    if (z.im.hi && isAhead(before) && !isAhead(rising.im.hi)) turns += side
  }
  const { re, im } = Z.subtract(stirling(Z.plus(z, W.wide(last + 1))), Z.log(rising))
  return { re, im: W.subtract(im, W.times(W.PI, 2 * turns)) }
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

/** The Taylor series about a zero of log Γ, where Stirling's terms would cancel. */
function nearZero(zero: number, h: Point): Point {
  const { slope, higher } = real.nodeAt(zero * real.NODES_PER_UNIT)
  return [slope.hi, ...higher].reduceRight(
    (sum, next) => multiply(point(sum.re + next, sum.im), h),
    point(0, 0),
  )
}

/** The analytic continuation of log Γ, with its cut on the negative axis, where it is the limit from above. */
export function lgamma(z: Point): Point {
  if (z.im === 0 && z.re >= 0) return point(real.lgamma(z.re), 0)
  const zero = z.re < 1.5 ? 1 : 2
  const offset = point(z.re - zero, z.im)
  if (modulus(offset) < 1 / real.NODES_PER_UNIT) return nearZero(zero, offset)
  return z.im === 0 && Number.isInteger(z.re) ? point(Infinity, 0) : Z.narrow(logGamma(z))
}

export const gamma = (z: Point): Point => (z.im === 0 ? point(real.gamma(z.re), 0) : Z.exp(logGamma(z)))
