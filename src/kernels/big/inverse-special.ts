/** Lambert's W and the inverse error function, by Newton's method on logarithms, which converges from afar. */
import { newton } from './converge.js'
import { erfc, slope } from './erf.js'
import { exp, log } from './exponential.js'
import * as F from './float.js'
import { type Float, ONE, type Outcome, TWO } from './float.js'

export function lambertW(x: Float, digits: number): Outcome {
  if (F.order(x) < -digits) return x
  // Beside the branch point -1/e, as many digits cancel as the argument has.
  const wide = digits + Math.ceil(F.order({ m: x.m, e: 0 })) + 20
  let guess = x
  if (F.estimate(x) > 3) guess = log(x, digits)
  else if (F.estimate(x) < -0.3) {
    const gap = F.add(ONE, F.multiply(x, exp(ONE, wide), wide), wide)
    if (gap.m < 0n) return NaN
    guess = F.subtract(F.sqrt(F.multiply(TWO, gap, wide), wide), ONE, wide)
  }
  return newton(guess, digits, (w) => {
    const residual = F.subtract(w, log(F.divide(x, w, wide), wide), wide)
    return F.divide(F.multiply(residual, w, wide), F.add(w, ONE, wide), wide)
  })
}

export function erfinv(y: Float, digits: number): Outcome {
  const excess = F.compareToOne(y)
  if (excess >= 0) return excess > 0 ? NaN : y.m < 0n ? -Infinity : Infinity
  if (2 * F.order(y) < -digits) return F.divide(y, slope(y, digits), digits)
  const wide = digits + Math.ceil(-F.order(y)) + 10
  const target = log(F.subtract(ONE, F.abs(y), wide), wide)
  const root = newton(F.sqrt(F.negate(target), digits), digits, (x) => {
    const value = erfc(x, wide)
    return F.divide(F.multiply(F.subtract(target, log(value, wide), wide), value, wide), slope(x, wide), wide)
  })
  return F.withSignOf(y, root)
}
