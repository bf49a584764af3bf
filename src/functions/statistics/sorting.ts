import type { Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { lastIndexWhere } from '../../kernels/lists.js'
import { type Comparator, exactComparator } from '../../scalars/exact-order.js'
import { isNotANumber } from './statistic.js'

/** Sorts in place and stably. Unlike `Array#sort`, it shows `undefined` entries to the comparator too. */
export function sortEntries(entries: unknown[], order: (x: unknown, y: unknown) => unknown): unknown[] {
  const counted: Comparator = (x, y) => {
    spend(20)
    return Number(order(x, y))
  }
  if (entries.includes(undefined)) order(entries[0], undefined)
  return entries.sort(counted)
}

/** Sorts numbers in place, with NaN last. A typed array sorts without calling back. */
export function sortNumbers(numbers: number[], isDescending = false): number[] {
  spend(numbers.length * 20)
  const sorted = new Float64Array(numbers).sort()
  if (isDescending) sorted.subarray(0, lastIndexWhere(sorted, (x) => !Number.isNaN(x)) + 1).reverse()
  for (let i = 0; i < sorted.length; i++) numbers[i] = sorted[i]
  return numbers
}

/** By exact value, with NaN last. */
export function byValue(isDescending: boolean, compare: Operation): Comparator {
  const order = exactComparator(compare)
  return (x, y) => (isDescending ? order(y, x) : order(x, y)) || +isNotANumber(x) - +isNotANumber(y)
}

/** Sorts in place by exact value, with NaN last. */
export const sortByValue = (entries: unknown[], isDescending: boolean, compare: Operation): unknown[] =>
  areNumbers(entries)
    ? sortNumbers(entries, isDescending)
    : sortEntries(entries, byValue(isDescending, compare))

export const areNumbers = (entries: unknown[]): entries is number[] => isNumberRow(entries)
