/** Triangular matrices of numbers in compressed columns. */

import { spend } from '../budget.js'
import { type Columns, emptyDoubles, lowerBound } from './columns.js'
import type { Columns as Factor } from './lu.js'

/**
 * A factor with its diagonal, which defaults to ones, without zeros and with ascending rows. A counting sort lists the
 * entries row by row, and they go back to their columns in that order.
 */
export function sortedFactor({ index, values, ptr }: Factor, diagonal?: Float64Array): Columns<number> {
  const order = ptr.length - 1
  spend(ptr[order])
  const rowEnd = new Int32Array(order + 1)
  const starts = [0]
  for (let j = 0, count = 0; j < order; j++) {
    for (let p = ptr[j]; p < ptr[j + 1]; p++) {
      if (values[p] === 0) continue
      rowEnd[index[p] + 1]++
      count++
    }
    starts.push(++count)
  }
  for (let i = 0; i < order; i++) rowEnd[i + 1] += rowEnd[i]
  // Each entry takes two cells: its column and its place.
  const byRows = new Int32Array(2 * rowEnd[order])
  for (let j = 0; j < order; j++) {
    for (let p = ptr[j]; p < ptr[j + 1]; p++) {
      if (values[p] === 0) continue
      const at = 2 * rowEnd[index[p]]++
      byRows[at] = j
      byRows[at + 1] = p
    }
  }
  const next = starts.slice()
  const rows: number[] = new Array(starts[order])
  const sorted = emptyDoubles(starts[order])
  for (let i = 0, at = 0; i < order; i++) {
    rows[next[i]] = i
    sorted[next[i]++] = diagonal ? diagonal[i] : 1
    for (const end = 2 * rowEnd[i]; at < end; at += 2) {
      const place = next[byRows[at]]++
      rows[place] = i
      sorted[place] = values[byRows[at + 1]]
    }
  }
  return { values: sorted, index: rows, ptr: starts, size: [order, order] }
}

/** x with A x = b, column by column, where entries outside the triangle are ignored. Undefined if the diagonal has a zero. */
export function substituteColumns(
  { values, index, ptr }: Columns<number>,
  b: readonly number[],
  isLower: boolean,
): number[] | undefined {
  const x = b.slice()
  spend(values.length)
  for (let step = 0; step < x.length; step++) {
    const j = isLower ? step : x.length - 1 - step
    const end = ptr[j + 1]
    const at = lowerBound(index, ptr[j], end, j)
    if (at === end || index[at] !== j || values[at] === 0) return undefined
    if (x[j] === 0) continue
    const value = x[j] / values[at]
    x[j] = value
    if (value === 0) continue
    for (let p = isLower ? at + 1 : ptr[j], stop = isLower ? end : at; p < stop; p++)
      x[index[p]] -= value * values[p]
  }
  return x
}
