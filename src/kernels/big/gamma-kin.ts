/** The functions that stand on gamma, from their defining formulas at a precision that is raised until it suffices. */
import { pi, sinPi } from './circular.js'
import { converge, hypergeometric } from './converge.js'
import { exp, log, log1p } from './exponential.js'
import * as F from './float.js'
import { type Float, HALF, ONE, type Outcome } from './float.js'
import { gammaOffPoles, isPole, logGamma } from './gamma.js'

/** The digits before the point of the largest argument, which an exponential of it loses. */
const lostTo = (...values: Float[]): number => Math.ceil(Math.max(0, ...values.map(F.order))) + 2

/** A difference quotient of log Γ at twice the digits, and reflection for x < 0. */
function digammaAt(x: Float, digits: number): Float {
  const wide = 2 * digits
  if (x.m < 0n) {
    const cotangent = F.divide(sinPi(F.add(x, HALF, wide), digits), sinPi(x, digits), digits)
    return F.subtract(
      digammaAt(F.subtract(ONE, x, wide), digits),
      F.multiply(pi(digits), cotangent, digits),
      digits,
    )
  }
  const step = { m: 1n, e: Math.floor(F.order(x)) - digits }
  return F.divide(F.subtract(logGamma(F.add(x, step, wide), wide), logGamma(x, wide), wide), step, digits)
}

export const digamma = (x: Float, digits: number): Outcome =>
  isPole(x) ? NaN : converge(digits, (places) => digammaAt(x, places))

const logBeta = (a: Float, b: Float, digits: number): Float =>
  F.subtract(
    F.add(logGamma(a, digits), logGamma(b, digits), digits),
    logGamma(F.add(a, b, digits), digits),
    digits,
  )

export function beta(a: Float, b: Float, digits: number): Outcome {
  const wide = digits + lostTo(a, b) + 20
  if (a.m > 0n && b.m > 0n) return exp(logBeta(a, b, wide), digits)
  const sum = F.add(a, b, 2 * wide)
  if (isPole(a) || isPole(b)) return isPole(sum) ? NaN : Infinity
  if (isPole(sum)) return 0
  const product = F.multiply(gammaOffPoles(a, digits), gammaOffPoles(b, digits), digits)
  return F.divide(product, gammaOffPoles(sum, digits), digits)
}

/** The series of positive terms DLMF 8.7.1. */
export function gammainc(a: Float, x: Float, digits: number): Outcome {
  if (a.m <= 0n || x.m < 0n) return NaN
  const wide = digits + lostTo(a, x) + 5
  const power = F.subtract(F.multiply(a, log(x, wide), wide), x, wide)
  const factor = exp(F.subtract(power, logGamma(F.add(a, ONE, wide), wide), wide), wide)
  if (F.subtract(x, a, wide).m > 0n && F.order(x) > 0 && F.order(factor) < -wide) return 1
  return F.multiply(
    factor,
    hypergeometric((k) => F.divide(x, F.add(a, k, wide), wide), wide),
    digits,
  )
}

/** The series of positive terms DLMF 8.17.8. */
function lowerBeta(a: Float, b: Float, x: Float, digits: number): Float {
  const wide = digits + lostTo(a, b) + 5
  const power = F.add(F.multiply(a, log(x, wide), wide), F.multiply(b, log1p(F.negate(x), wide), wide), wide)
  const factor = F.divide(exp(F.subtract(power, logBeta(a, b, wide), wide), wide), a, wide)
  const offset = F.subtract(F.add(a, b, wide), ONE, wide)
  const ratio = (k: Float): Float =>
    F.divide(F.multiply(x, F.add(offset, k, wide), wide), F.add(a, k, wide), wide)
  return F.multiply(factor, hypergeometric(ratio, wide), digits)
}

export function betainc(a: Float, b: Float, x: Float, digits: number): Outcome {
  if (a.m <= 0n || b.m <= 0n || x.m < 0n || F.compareToOne(x) > 0) return NaN
  if (F.compareToOne(x) === 0) return 1
  if (F.estimate(x) < (F.estimate(a) + 1) / (F.estimate(a) + F.estimate(b) + 2))
    return lowerBeta(a, b, x, digits)
  return converge(digits, (places) =>
    F.subtract(ONE, lowerBeta(b, a, F.subtract(ONE, x, places), places), places),
  )
}
