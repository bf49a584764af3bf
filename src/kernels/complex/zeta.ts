/**
 * The complex zeta function: Euler–Maclaurin summation of about |s| terms, and reflection left of -1/2.
 * Worst error measured: 7.7 eps, normwise.
 */
import { checkLimit, spend } from '../budget.js'
import * as W from '../real/double-double.js'
import { BERNOULLI, LOG_TWO_PI } from '../real/gamma.js'
import * as real from '../real/zeta.js'
import { modulus, multiply, type Point, point } from './arithmetic.js'
import { logTwiceSinPi, oneMinus, rightLogGamma } from './gamma.js'
import * as Z from './wide.js'

/** The sum of the terms from the n-th on, divided by that term. */
function tailFactor(s: Z.WidePoint, n: number): Z.WidePoint {
  const { re, im } = Z.narrow(s)
  let sum = point(0.5, 0)
  let factor = point(re / (2 * n), im / (2 * n))
  BERNOULLI.forEach(({ hi: b }, index) => {
    const k = 2 * index + 2
    const divisor = (k + 1) * (k + 2) * n * n
    sum = point(sum.re + b * factor.re, sum.im + b * factor.im)
    factor = multiply(factor, multiply(point(re + k - 1, im), point((re + k) / divisor, im / divisor)))
  })
  return Z.add(Z.divide(Z.widen(point(n, 0)), Z.plus(s, W.wide(-1))), Z.widen(sum))
}

function summed(s: Z.WidePoint): Point {
  // Left of 1 the terms of a short sum cancel against its tail, so they keep both halves of their digits.
  const cancels = s.re.hi < 1 && Math.abs(s.im.hi) < 20
  const term = (n: number): Z.WidePoint => {
    const exponent = Z.times(s, W.negate(real.logOfWhole(n)))
    return cancels ? Z.wideExp(exponent) : Z.widen(Z.exp(exponent))
  }
  const expansionCut = Math.ceil(0.8 * modulus(Z.narrow(s)) + 7)
  const negligibleCut = s.re.hi > 1 ? Math.ceil(1e18 ** (1 / (s.re.hi - 1))) + 1 : Infinity
  const cut = Math.min(expansionCut, negligibleCut)
  checkLimit('maxElements', cut)
  let sum = cut < expansionCut ? Z.widen(point(0, 0)) : Z.multiply(term(cut), tailFactor(s, cut))
  for (let n = 1; n < cut; n++) {
    spend(500)
    sum = Z.add(sum, term(n))
  }
  return Z.narrow(sum)
}

export function zeta(s: Point): Point {
  if (s.im === 0) {
    const value = real.zeta(s.re)
    return point(value, Number.isNaN(value) ? NaN : 0)
  }
  if (!Number.isFinite(s.re + s.im)) return s.re === Infinity ? point(1, 0) : point(NaN, NaN)
  if (s.re >= -0.5) return summed(Z.widen(s))
  const mirrored = oneMinus(s)
  const exponent = Z.subtract(rightLogGamma(mirrored), Z.times(mirrored, LOG_TWO_PI))
  return multiply(Z.exp(Z.add(exponent, logTwiceSinPi(point(s.re / 2, s.im / 2)))), summed(mirrored))
}
