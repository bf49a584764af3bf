/**
 * A compensated sum of many terms at four additions each, where Sum2 needs seven.
 *
 * Dekker's formula for what an addition loses is exact if the running sum outweighs the term. So the sums start
 * at an offset far above a bound on the terms. The bound is guessed from a sample, and enforced by the
 * multipliers, which are otherwise idle: a term is scaled up and down again, and overflows if it is too large.
 */
import { itemAt } from '../lists.js'
import { add, plus, type Wide, wide } from './double-double.js'

export type Terms = readonly unknown[] | Float64Array

/** Terms between restarts. Together they cannot move a sum by more than a quarter of the offset. */
const RUN = 4096
const SAMPLES = 64
/** How far a term may exceed those of the sample. */
const HEADROOM = 16

/** The sum of a multiple of four terms, or NaN if one is no number or reaches `bound`, a power of two from 4 up. */
function sumOfRun(values: Terms, from: number, to: number, bound: number): Wide {
  const up = 2 ** 1023 / (bound / 2)
  const down = 1 / up
  const offset = bound * 2 * RUN
  // Two sums, so that an addition need not wait for the one before.
  let first = offset
  let second = offset
  let lost = 0
  for (let i = from; i < to; i += 4) {
    const w = values[i]
    const x = values[i + 1]
    const y = values[i + 2]
    const z = values[i + 3]
    if (typeof w !== 'number' || typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number')
      return wide(Number.NaN)
    const a = w * up * down
    const b = x * up * down
    const c = y * up * down
    const d = z * up * down
    const p = first + a
    const q = p + b
    const r = second + c
    const s = r + d
    lost += a - (p - first) + (b - (q - p)) + (c - (r - second) + (d - (s - r)))
    first = q
    second = s
  }
  return plus(wide(first - offset + (second - offset)), lost)
}

/**
 * Worst error: 0.51 ulp. NaN where that cannot be promised: for an entry that is no number or far above the
 * rest, and for a sum that is tiny beside the bound.
 */
export function longSum(values: Terms): number {
  const { length } = values
  let largest = 0
  for (let k = 0; k < SAMPLES; k++) {
    const term = itemAt(values, Math.floor((k * length) / SAMPLES))
    largest = typeof term === 'number' ? Math.max(largest, Math.abs(term)) : Number.NaN
  }
  const bound = 2 ** Math.ceil(Math.log2(Math.max(largest * HEADROOM, 4)))
  // Adding up the losses errs by at most 2^-83 of the bound for each term.
  const smallestSafe = length * bound * 2 ** -23
  if (!(largest * length > smallestSafe)) return Number.NaN
  const end = length - (length % 4)
  let total = wide(0)
  for (let from = 0; from < end && total.hi === total.hi; from += RUN)
    total = add(total, sumOfRun(values, from, Math.min(from + RUN, end), bound))
  for (const term of values.slice(end)) total = plus(total, typeof term === 'number' ? term : Number.NaN)
  return Math.abs(total.hi) > smallestSafe ? total.hi : Number.NaN
}
