/** The Bessel functions from their power series, with the digits that cancel added. The cost grows with x. */
import { checkLimit } from '../budget.js'
import { pi, sinPi } from './circular.js'
import { converge, hypergeometric } from './converge.js'
import { exp, log, MAX_ORDER } from './exponential.js'
import * as F from './float.js'
import { type Float, HALF, ONE, type Outcome } from './float.js'
import { gammaOffPoles } from './gamma.js'

/** J (sign -1) or I (sign 1), for x > 0 and an order that is no negative integer. */
function series(nu: Float, x: Float, sign: number, digits: number): Float {
  const wide = digits + MAX_ORDER
  const half = F.halve(x)
  const square = F.withSignOf(F.whole(sign), F.multiply(half, half, wide))
  const ratio = (k: Float): Float => F.divide(square, F.multiply(k, F.add(nu, k, wide), wide), wide)
  const sum = hypergeometric(ratio, wide, Math.max(0, Math.ceil(-F.estimate(nu))))
  const power = exp(F.multiply(nu, log(half, wide), wide), digits)
  return F.divide(F.multiply(power, sum, digits), gammaOffPoles(F.add(nu, ONE, 2 * wide), digits), digits)
}

/** The digits of e^x, to which the terms rise. */
function growth(x: Float): number {
  const digits = Math.ceil(F.estimate(x) / Math.LN10)
  checkLimit('maxDigits', 100 * digits)
  return digits
}

function firstKind(nu: Float, x: Float, sign: number, digits: number): Outcome {
  const isWhole = F.isInteger(nu)
  if (x.m < 0n && !isWhole) return NaN
  const lost = growth(F.abs(x))
  const value = converge(digits, (places) =>
    series(isWhole ? F.abs(nu) : nu, F.abs(x), sign, places + (sign < 0 ? lost : 0)),
  )
  return F.isOdd(nu) && x.m < 0n !== (nu.m < 0n && sign < 0) ? F.negate(value) : value
}

/** Y or K from the first kind at ±ν (DLMF 10.2.3, 10.27.4). A whole order is moved by less than the last digit. */
function secondKind(order: Float, x: Float, sign: number, digits: number): Outcome {
  if (x.m < 0n) return NaN
  const lost = growth(x) * (sign < 0 ? 1 : 2)
  return converge(digits, (places) => {
    const wide = 2 * places + lost
    const nu = F.isInteger(order) ? F.add(order, { m: 1n, e: -places }, wide) : order
    const [plus, minus] = [series(nu, x, sign, wide), series(F.negate(nu), x, sign, wide)]
    const top =
      sign < 0
        ? F.subtract(F.multiply(plus, sinPi(F.add(nu, HALF, wide), wide), wide), minus, wide)
        : F.multiply(F.subtract(minus, plus, wide), F.halve(pi(places)), places)
    return F.divide(top, sinPi(nu, places), places)
  })
}

export const besselJ = (nu: Float, x: Float, digits: number): Outcome => firstKind(nu, x, -1, digits)
export const besselI = (nu: Float, x: Float, digits: number): Outcome => firstKind(nu, x, 1, digits)
export const besselY = (nu: Float, x: Float, digits: number): Outcome => secondKind(nu, x, -1, digits)
export const besselK = (nu: Float, x: Float, digits: number): Outcome => secondKind(nu, x, 1, digits)
