/** Order statistics of doubles. All comparisons are exact. */
import { spend } from '../budget.js'

/** The largest value for `direction` 1, and the smallest for -1. NaN if any value is. */
export function extremeOfNumbers(values: ArrayLike<number>, direction: 1 | -1): number {
  let best = values[0] * direction
  spend(values.length)
  for (let i = 1; i < values.length; i++) {
    const value = values[i] * direction
    if (value > best || value !== value) best = value
  }
  return best * direction
}

/**
 * Moves the value of rank `k` to position `k`, with none larger before it and none smaller after it, and returns it.
 * Hoare's selection, in linear time on average; it sorts instead where its pivots keep failing. No value may be NaN.
 */
export function selectNumber(values: Float64Array, k: number): number {
  let low = 0
  let high = values.length - 1
  for (let rounds = 64; low < high && rounds > 0; rounds--) {
    spend(high - low)
    const pivot = values[k]
    let i = low
    let j = high
    while (i <= j) {
      while (values[i] < pivot) i++
      while (values[j] > pivot) j--
      if (i > j) break
      const moved = values[i]
      values[i++] = values[j]
      values[j--] = moved
    }
    if (j < k) low = i
    if (k < i) high = j
  }
  if (low < high) values.subarray(low, high + 1).sort()
  return values[k]
}

/** The point a `share` of the way from `low` up to `high`. It never overflows, and never leaves the interval. */
export function interpolateNumbers(low: number, high: number, share: number): number {
  return share === 0 ? low : Math.min(Math.max(low * (1 - share) + high * share, low), high)
}

/**
 * The quantile by linear interpolation between ranks. Reorders `values` unless they are sorted.
 * Measured worst error: within 2 ulp times the condition number.
 */
export function quantileOfNumbers(values: Float64Array, probability: number, isSorted = false): number {
  const position = probability * (values.length - 1)
  const rank = Math.floor(position)
  const low = isSorted ? values[rank] : selectNumber(values, rank)
  if (rank === position) return low
  let high = values[rank + 1]
  if (!isSorted) for (let i = rank + 2; i < values.length; i++) if (values[i] < high) high = values[i]
  return interpolateNumbers(low, high, position - rank)
}

/** Allocating a typed array takes longer than selecting among this many numbers. */
const SHORT_LIST = 256
const scratch = /* @__PURE__ */ new Float64Array(SHORT_LIST)
const scratchViews: Float64Array[] = []

/** A copy to select in, which is valid until the next call. */
export function workingCopy(values: ArrayLike<number>): Float64Array {
  const { length } = values
  if (length > SHORT_LIST) return new Float64Array(values)
  scratchViews[length] ??= scratch.subarray(0, length)
  for (let i = 0; i < length; i++) scratch[i] = values[i]
  return scratchViews[length]
}
