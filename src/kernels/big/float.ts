/**
 * Decimal floating point on bigint. Arguments enter exactly, so a difference such as `x - 1` loses nothing.
 * An operation keeps at least `digits` significant digits and truncates the rest.
 */
import { spend } from '../budget.js'
import { integerSqrt, log2Of, magnitude, powerOfTen } from './integer.js'

/** The number `m × 10^e`. */
export interface Float {
  readonly m: bigint
  readonly e: number
}

/** What a kernel gives: a number stands for an exact small result, an infinity or NaN. */
export type Outcome = Float | number

export const ONE: Float = { m: 1n, e: 0 }
export const TWO: Float = { m: 2n, e: 0 }
export const HALF: Float = { m: 5n, e: -1 }

export const whole = (n: number | bigint): Float => ({ m: BigInt(n), e: 0 })
export const negate = (x: Float): Float => ({ m: -x.m, e: x.e })
export const abs = (x: Float): Float => ({ m: magnitude(x.m), e: x.e })
export const halve = (x: Float): Float => ({ m: x.m * 5n, e: x.e - 1 })
export const withSignOf = (model: Float, x: Float): Float => (model.m < 0n ? negate(x) : x)

const lengthOf = (m: bigint): number => log2Of(m) * (Math.LN2 / Math.LN10)

/** About log10 |x|. */
export const order = (x: Float): number => lengthOf(x.m) + x.e

/** x to about 12 digits, for choosing methods. */
export const estimate = (x: Float): number => (x.m < 0n ? -1 : 1) * 10 ** order(x)

/** `m × 10^shift`, truncated. */
export function shifted(m: bigint, shift: number): bigint {
  if (shift === 0 || m === 0n) return m
  if (shift > 0) return m * powerOfTen(shift)
  return shift < -1000 && lengthOf(m) < -shift - 1 ? 0n : m / powerOfTen(-shift)
}

export function truncate(x: Float, digits: number): Float {
  spend(10 * digits)
  const excess = Math.floor(lengthOf(x.m)) - digits - 1
  return excess > 0 ? { m: shifted(x.m, -excess), e: x.e + excess } : x
}

export function add(x: Float, y: Float, digits: number): Float {
  if (x.m === 0n) return y
  const gap = order(x) - order(y)
  if (Math.abs(gap) > digits + 2) return gap > 0 ? x : y
  const e = Math.min(x.e, y.e)
  return truncate({ m: shifted(x.m, x.e - e) + shifted(y.m, y.e - e), e }, digits)
}

export const subtract = (x: Float, y: Float, digits: number): Float => add(x, negate(y), digits)

export const multiply = (x: Float, y: Float, digits: number): Float =>
  truncate({ m: x.m * y.m, e: x.e + y.e }, digits)

export function divide(x: Float, y: Float, digits: number): Float {
  if (x.m === 0n) return x
  const shift = Math.max(0, Math.ceil(digits + 1 + lengthOf(y.m) - lengthOf(x.m)))
  return { m: shifted(x.m, shift) / y.m, e: x.e - y.e - shift }
}

/** For x >= 0. Exact where the root fits. */
export function sqrt(x: Float, digits: number): Float {
  if (x.m === 0n) return x
  let shift = Math.max(0, Math.ceil(2 * digits - lengthOf(x.m)))
  if ((x.e - shift) % 2) shift++
  return { m: integerSqrt(shifted(x.m, shift)), e: (x.e - shift) / 2 }
}

/** The sign of |x| - 1, exactly. */
export const compareToOne = (x: Float): number => Math.sign(Number(subtract(abs(x), ONE, 1).m))

/** The integer part of x, and the exact rest. */
export function split(x: Float): [bigint, Float] {
  const integer = shifted(x.m, x.e)
  return [integer, { m: x.m - shifted(integer, -x.e), e: x.e }]
}

export const isInteger = (x: Float): boolean => x.e >= 0 || split(x)[1].m === 0n
export const isOdd = (x: Float): boolean => x.e <= 0 && isInteger(x) && split(x)[0] % 2n !== 0n
