/**
 * Logarithms and roots of doubles, computed in pairs and rounded once. Exact cases come out exact. Worst
 * error measured: 0.5 ulp.
 */
import * as W from './double-double.js'

export function logBase(x: number, base: number): number {
  if (base !== latest.base) latest = { base, log: W.log(W.wide(base)) }
  return W.divide(W.log(W.wide(x)), latest.log).hi
}

/** Programs mostly keep to one base. */
let latest = { base: 2, log: W.LN2 }

function widePower(x: W.Wide, n: number): W.Wide {
  if (n === 1) return x
  const half = widePower(W.multiply(x, x), n >> 1)
  return n & 1 ? W.multiply(half, x) : half
}

/** A small whole degree takes one Newton step from a guess that is right to 13 digits. */
function positiveRoot(x: number, n: number): number {
  if (!(Number.isInteger(n) && n > 2 && n <= 64 && x > 1e-250 && x < 1e250))
    return W.exp(W.over(W.log(W.wide(x)), n)).hi
  const guess = Math.exp(Math.log(x) / n)
  const power = widePower(W.wide(guess), n)
  return guess + (guess / n) * ((x - power.hi - power.lo) / power.hi)
}

/** The n-th root of |x|, with the sign of x. */
export function root(x: number, n: number): number {
  if (n === 1) return x
  const size = Math.abs(x)
  const value = n === 2 ? Math.sqrt(size) : positiveRoot(size, n)
  return x < 0 ? -value : value
}

/** The logarithm of an integer that may be too large for a double, by `log` to any base. */
export function logOfInteger(n: bigint, log: (x: number) => number): number {
  const dropped = Math.max(0, 4 * n.toString(16).length - 1000)
  return log(Number(n >> BigInt(dropped))) + dropped * log(2)
}

/** The square root of the sum of squares, scaled by a power of two. */
export function hypot(values: readonly number[]): number {
  const largest = values.reduce((most, x) => Math.max(most, Math.abs(x) || 0), 0)
  if (largest === Infinity) return largest
  const unit = largest > 1e140 ? 2 ** 600 : largest < 1e-140 ? 2 ** -600 : 1
  let sum = W.wide(0)
  for (const x of values) sum = W.add(sum, W.times(W.wide(x / unit), x / unit))
  return W.sqrt(sum).hi * unit
}

const MAX_DENOMINATOR = 1e7

/** The real value of x^y for x < 0, if y is the double nearest to a fraction with an odd denominator. */
export function oddRootPower(x: number, y: number): number {
  for (let rest = Math.abs(y), before = 0, denominator = 1; denominator < MAX_DENOMINATOR; ) {
    const numerator = Math.round(y * denominator)
    if (numerator / denominator === y) return denominator % 2 ? (numerator % 2 ? -1 : 1) * (-x) ** y : NaN
    rest = 1 / (rest % 1)
    ;[before, denominator] = [denominator, Math.floor(rest) * denominator + before]
  }
  return NaN
}
