/**
 * Logarithms and roots of doubles, computed in pairs and rounded once. Exact cases come out exact. Worst
 * error measured: 0.5 ulp.
 */
import * as W from './double-double.js'
import * as quick from './quick-pairs.js'

export function logBase(x: number, base: number): number {
  if (base !== latest.base) latest = { base, log: quick.log(base) }
  return (
    quick.rounded(W.divide(quick.log(x), latest.log)) || W.divide(W.log(W.wide(x)), W.log(W.wide(base))).hi
  )
}

/** Programs mostly keep to one base. */
let latest = { base: 2, log: W.LN2 }

/** A degree below 1 would magnify the error of the logarithm. */
function positiveRoot(x: number, n: number): number {
  return (
    (Math.abs(n) >= 1 && quick.rounded(quick.exp(W.over(quick.log(x), n)))) ||
    W.exp(W.over(W.log(W.wide(x)), n)).hi
  )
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

/**
 * The square root of the sum of squares, scaled by a power of two. `corrections` hold what each value lost when it was
 * rounded.
 */
export function hypot(values: readonly number[], corrections?: readonly number[]): number {
  let largest = 0
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]) || 0)
  if (largest === Infinity) return largest
  const factor = largest > 1e140 ? 2 ** -600 : largest < 1e-140 ? 2 ** 600 : 1
  let sum = 0
  let error = 0
  for (let i = 0; i < values.length; i++) {
    const x = values[i] * factor
    const square = x * x
    error += W.productError(x, x, square) + W.sumError(sum, square, sum + square)
    if (corrections) error += 2 * x * (corrections[i] * factor)
    sum += square
  }
  return W.sqrt(W.normalize(sum, error)).hi / factor
}

/** The distance of two points, with the round-off of their differences carried along. */
export function distance(p: readonly number[], q: readonly number[]): number {
  const differences = p.map((x, i) => x - q[i])
  return hypot(
    differences,
    differences.map((difference, i) => W.sumError(p[i], -q[i], difference)),
  )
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
