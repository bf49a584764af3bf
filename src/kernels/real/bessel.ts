/**
 * Bessel functions of the first and second kind, of real order, in pairs of doubles: power series up to x =
 * 25, Hankel's expansion beyond, and recurrence in the order. NaN where the value is not real. Worst error
 * measured: 1.9 ulp.
 */
import { checkLimit, spend } from '../budget.js'
import * as W from './double-double.js'
import { expOverGamma, logGamma } from './gamma.js'

/** The series loses 11 of 31 digits here, and the expansion reaches 21. */
const SERIES_LIMIT = 25
export const NEGLIGIBLE = 1e-22

const EULER: W.Wide = { hi: 0.5772156649015329, lo: -4.942915152430645e-18 }
const ZETA_3 = 1.2020569031595942

/** A function at two neighbouring orders. */
type Neighbours = [W.Wide, W.Wide]

const logOfHalf = (x: number): W.Wide => W.subtract(W.log(W.wide(x)), W.LN2)

/** The power series of J (sign -1) or I (sign 1), for an order that is no negative integer. */
export function powerSeries(nu: number, x: number, sign: number): number {
  const ratio = W.times(W.wide(x / 2), (sign * x) / 2)
  let exponent = W.times(logOfHalf(x), nu)
  let term = W.ONE
  let sum = term
  for (let k = 1; k < -nu || Math.abs(term.hi) > NEGLIGIBLE * Math.abs(sum.hi); k++) {
    spend(50)
    term = W.divide(W.multiply(term, ratio), W.times(W.plus(W.wide(nu), k), k))
    sum = W.add(sum, term)
    if (Math.abs(sum.hi) > 1e100) {
      ;[term, sum] = [W.scale(term, -300), W.scale(sum, -300)]
      exponent = W.add(exponent, W.times(W.LN2, 300))
    }
  }
  const sumSign = Math.sign(sum.hi)
  return sumSign * expOverGamma(W.add(exponent, W.log(W.times(sum, sumSign))), W.plus(W.ONE, nu)).hi
}

/** J and Y by Hankel's expansion (DLMF 10.17), for x > 25 and x > ν². */
function hankel(nu: W.Wide, x: number): { j: W.Wide; y: W.Wide } {
  const square = W.times(W.multiply(nu, nu), 4)
  const sums = [W.ONE, W.wide(0)]
  for (let k = 1, term = W.ONE; k < 2 * SERIES_LIMIT && Math.abs(term.hi) > NEGLIGIBLE; k++) {
    term = W.over(W.over(W.multiply(term, W.plus(square, -((2 * k - 1) ** 2))), k & 1 ? 8 * k : -8 * k), x)
    sums[k & 1] = W.add(sums[k & 1], term)
  }
  // Far out, the host's exact reduction is better than a division by π in pairs.
  const angle = x < 1e14 ? x : Math.atan2(Math.sin(x), Math.cos(x))
  const turns = W.subtract(W.divide(W.wide(angle), W.PI), W.plus(W.times(nu, 0.5), 0.25))
  const size = W.divide(W.sqrt(W.divide(W.wide(2), W.PI)), W.sqrt(W.wide(x)))
  const [cos, sin] = [W.multiply(size, W.cosPi(turns)), W.multiply(size, W.sinPi(turns))]
  const [p, q] = sums
  return {
    j: W.subtract(W.multiply(p, cos), W.multiply(q, sin)),
    y: W.add(W.multiply(p, sin), W.multiply(q, cos)),
  }
}

/** Y at the orders μ and μ + 1, for |μ| <= 1/2, by Temme's series (1976). */
function temme(order: number, x: number): Neighbours {
  // Y is smooth in the order, and this spares the limits at 0.
  const mu = Math.abs(order) < 1e-40 ? 1e-40 : order
  const logGammaAt = (t: number): W.Wide =>
    Math.abs(t) > 1e-6
      ? logGamma(W.plus(W.ONE, t))
      : W.times(W.plus(W.negate(EULER), t * (Math.PI ** 2 / 12 - (t * ZETA_3) / 3)), t)
  const power = W.times(logOfHalf(x), mu)
  const [logP, logQ] = [W.subtract(logGammaAt(mu), power), W.add(logGammaAt(-mu), power)]
  let p = W.divide(W.exp(logP), W.PI)
  let q = W.divide(W.exp(logQ), W.PI)
  let f = W.over(W.multiply(q, W.expm1(W.subtract(logP, logQ))), mu)
  const halfSine = W.sinPi(W.wide(mu / 2))
  const weight = W.over(W.multiply(halfSine, halfSine), mu / 2)
  const ratio = W.times(W.wide(x / 2), -x / 2)
  let [sum, next] = [W.wide(0), W.wide(0)]
  for (let k = 0, c = W.ONE; k < x || Math.abs(c.hi * p.hi) + Math.abs(c.hi * f.hi) > NEGLIGIBLE ** 1.2; ) {
    const g = W.add(f, W.multiply(weight, q))
    sum = W.add(sum, W.multiply(c, g))
    next = W.add(next, W.multiply(c, W.subtract(p, W.times(g, k))))
    k++
    const [below, above] = [W.plus(W.wide(k), -mu), W.plus(W.wide(k), mu)]
    f = W.divide(W.add(W.times(f, k), W.add(p, q)), W.multiply(below, above))
    p = W.divide(p, below)
    q = W.divide(q, above)
    c = W.over(W.multiply(c, ratio), k)
  }
  return [W.negate(sum), W.over(next, -x / 2)]
}

/** J or Y at ν and ν + 1, for ν >= 0, by upward recurrence from the order nearest to 0. */
function climb(kind: 'j' | 'y', nu: number, x: number): Neighbours {
  const steps = x > SERIES_LIMIT && x > (nu + 1) ** 2 ? 0 : Math.round(nu)
  const mu = nu - steps
  checkLimit('maxElements', Math.min(steps, x))
  let [low, high] =
    x > SERIES_LIMIT ? [hankel(W.wide(mu), x)[kind], hankel(W.plus(W.ONE, mu), x)[kind]] : temme(mu, x)
  for (let k = 1; k <= steps; k++) {
    spend(50)
    if (!Number.isFinite(high.hi)) return [high, high]
    ;[low, high] = [high, W.subtract(W.multiply(high, W.over(W.wide(mu + k), x / 2)), low)]
  }
  return [low, high]
}

/** J for ν > x, where recurrence is unstable: from the continued fraction for J(ν + 1) / J(ν) and the Wronskian. */
function byWronskian(nu: number, x: number): number {
  const [y, nextY] = climb('y', nu, x)
  if (!Number.isFinite(nextY.hi)) return 0
  let ratio = W.wide(0)
  for (let k = Math.ceil(30 + 12 * Math.cbrt(x)); k > 0; k--) {
    ratio = W.divide(W.ONE, W.subtract(W.over(W.plus(W.wide(nu), k), x / 2), ratio))
  }
  return W.divide(W.divide(W.wide(2), W.times(W.PI, x)), W.subtract(W.multiply(ratio, y), nextY)).hi
}

/** factor × value, where a factor of exactly 0 cancels an infinity. */
export const weighted = (factor: W.Wide, value: number): number => factor.hi && W.times(factor, value).hi

/** J or I at -x, from its value at x. */
export const mirrored = (nu: number, value: number): number => (nu % 1 ? NaN : nu % 2 ? -value : value)

export function besselJ(nu: number, x: number): number {
  if (!Number.isFinite(nu) || Number.isNaN(x)) return NaN
  if (x < 0) return mirrored(nu, besselJ(nu, -x))
  if (nu < 0)
    return weighted(W.cosPi(W.wide(nu)), besselJ(-nu, x)) + weighted(W.sinPi(W.wide(nu)), besselY(-nu, x))
  if (x === 0 || x === Infinity) return x === 0 && nu === 0 ? 1 : 0
  if (x <= SERIES_LIMIT || x * x < 40 * nu) return powerSeries(nu, x, -1)
  return nu <= x ? climb('j', nu, x)[0].hi : byWronskian(nu, x)
}

export function besselY(nu: number, x: number): number {
  if (!(Number.isFinite(nu) && x >= 0)) return NaN
  if (nu < 0)
    return weighted(W.cosPi(W.wide(nu)), besselY(-nu, x)) - weighted(W.sinPi(W.wide(nu)), besselJ(-nu, x))
  if (x === 0 || x === Infinity) return x === 0 ? -Infinity : 0
  return climb('y', nu, x)[0].hi
}
