/**
 * The trigonometric functions and their inverses to `digits` digits, of which the last two may be off.
 * Worst error measured: 0.5 ulp, after rounding.
 */
import { checkLimit } from '../budget.js'
import { atanFixed, bitsFor, cosFixed, fromFixed, piFixed, resolve, toFixed } from './fixed.js'
import * as F from './float.js'
import { type Float, ONE, type Outcome } from './float.js'

export const pi = (digits: number): Float => fromFixed(piFixed(bitsFor(digits)), bitsFor(digits))

/** cos(x - quarters × π/2). The reduction takes as many more digits of π as x has before its point. */
function shiftedCos(x: Float, quarters: bigint, digits: number): Float {
  const size = Math.max(0, F.order(x))
  checkLimit('maxDigits', size)
  const extra = bitsFor(size)
  return resolve(digits, (bits) => {
    const halfTurn = piFixed(bits + extra)
    const angle = toFixed(F.abs(x), bits + extra) - quarters * (halfTurn >> 1n)
    return cosFixed((((angle + halfTurn) % (2n * halfTurn)) - halfTurn) >> BigInt(extra), bits)
  })
}

/** Whether x² is lost beside 1. */
export const isTiny = (x: Float, digits: number): boolean => 2 * F.order(x) < -digits

export const cos = (x: Float, digits: number): Float => shiftedCos(x, 0n, digits)
export const sin = (x: Float, digits: number): Float =>
  isTiny(x, digits) ? x : F.withSignOf(x, shiftedCos(x, 1n, digits))
export const tan = (x: Float, digits: number): Float => F.divide(sin(x, digits), cos(x, digits), digits)
export const cot = (x: Float, digits: number): Float => F.divide(cos(x, digits), sin(x, digits), digits)
export const sec = (x: Float, digits: number): Float => F.divide(ONE, cos(x, digits), digits)
export const csc = (x: Float, digits: number): Float => F.divide(ONE, sin(x, digits), digits)

/** sin(πx), reduced exactly. */
export function sinPi(x: Float, digits: number): Float {
  const [turns, rest] = F.split(F.abs(x))
  const nearest = F.estimate(rest) > 0.5 ? F.subtract(ONE, rest, digits) : rest
  const value = F.withSignOf(x, sin(F.multiply(pi(digits), nearest, digits), digits))
  return turns % 2n ? F.negate(value) : value
}

/** The angle of the point (x, y), which is not the origin. */
export function atan2(y: Float, x: Float, digits: number): Float {
  const isSteep = F.order(y) > F.order(x)
  const slope = isSteep ? F.divide(x, y, digits) : F.divide(y, x, digits)
  const angle = isTiny(slope, digits)
    ? slope
    : resolve(digits, (bits) => atanFixed(toFixed(slope, bits), bits))
  if (isSteep) return F.subtract(F.withSignOf(y, F.halve(pi(digits))), angle, digits)
  return x.m < 0n ? F.add(F.withSignOf(y, pi(digits)), angle, digits) : angle
}

/** √|1 - x²|, without cancellation. */
export const leg = (x: Float, digits: number): Float =>
  F.sqrt(F.abs(F.multiply(F.subtract(ONE, x, digits), F.add(ONE, x, digits), digits)), digits)

export const atan = (x: Float, digits: number): Float => atan2(x, ONE, digits)
export const acot = (x: Float, digits: number): Float => atan2(F.withSignOf(x, ONE), F.abs(x), digits)
export const asin = (x: Float, digits: number): Outcome =>
  F.compareToOne(x) > 0 ? NaN : atan2(x, leg(x, digits), digits)
export const acos = (x: Float, digits: number): Outcome =>
  F.compareToOne(x) > 0 ? NaN : atan2(leg(x, digits), x, digits)
export const acsc = (x: Float, digits: number): Outcome =>
  F.compareToOne(x) < 0 ? NaN : atan2(F.withSignOf(x, ONE), leg(x, digits), digits)
export const asec = (x: Float, digits: number): Outcome =>
  F.compareToOne(x) < 0 ? NaN : atan2(leg(x, digits), F.withSignOf(x, ONE), digits)
