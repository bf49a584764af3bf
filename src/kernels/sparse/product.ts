/** Products of compressed columns of numbers. Sums run in the order of the plain dense product. */
import { checkLimit, reserve, spend } from '../budget.js'
import type { Columns } from './columns.js'

/** Up to this many rows, insertion sorts a column faster than the built-in sort. */
const SHORT_COLUMN = 48

function sortRows(rows: Int32Array, count: number): void {
  if (count > SHORT_COLUMN) {
    rows.subarray(0, count).sort()
    return
  }
  for (let k = 1; k < count; k++) {
    const row = rows[k]
    let place = k
    for (; place > 0 && rows[place - 1] > row; place--) rows[place] = rows[place - 1]
    rows[place] = row
  }
}

/** The number of places that A B can fill, so that its arrays are allocated once. */
function countProduct(a: Columns, b: Columns, seen: Int32Array): number {
  const { index, ptr } = a
  let count = 0
  for (let j = 0; j < b.size[1]; j++) {
    let work = 1
    for (let q = b.ptr[j], last = b.ptr[j + 1]; q < last; q++) {
      const k = b.index[q]
      const stop = ptr[k + 1]
      work += stop - ptr[k]
      for (let p = ptr[k]; p < stop; p++) {
        if (seen[index[p]] > j) continue
        seen[index[p]] = j + 1
        count++
      }
    }
    spend(work)
    checkLimit('maxElements', count)
  }
  return count
}

/** A B by Gustavson's method: each column of the product gathers in a dense accumulator. */
export function sparseProduct(a: Columns<number>, b: Columns<number>): Columns<number> {
  const [rows, columns] = [a.size[0], b.size[1]]
  reserve(rows)
  const seen = new Int32Array(rows)
  const touched = new Int32Array(rows)
  const sums = new Float64Array(rows)
  const capacity = countProduct(a, b, seen)
  const values: number[] = new Array(capacity)
  const index: number[] = new Array(capacity)
  const ptr = b.ptr.slice()
  const { values: leftValues, index: leftIndex, ptr: leftPtr } = a
  let filled = 0
  for (let j = 0; j < columns; j++) {
    let count = 0
    let work = 1
    for (let q = b.ptr[j], last = b.ptr[j + 1]; q < last; q++) {
      const k = b.index[q]
      const factor = b.values[q]
      const stop = leftPtr[k + 1]
      work += stop - leftPtr[k]
      for (let p = leftPtr[k]; p < stop; p++) {
        const i = leftIndex[p]
        sums[i] += leftValues[p] * factor
        // Negative marks cannot be mistaken for those that the count left behind.
        if (seen[i] === ~j) continue
        seen[i] = ~j
        touched[count++] = i
      }
    }
    spend(work)
    sortRows(touched, count)
    for (let t = 0; t < count; t++) {
      const i = touched[t]
      if (sums[i] === 0) continue
      values[filled] = sums[i]
      index[filled++] = i
      sums[i] = 0
    }
    ptr[j + 1] = filled
  }
  values.length = index.length = filled
  return { values, index, ptr, size: [rows, columns] }
}

/** A x as one column, or undefined if an entry is not a number. */
export function sparseTimesVector(
  { values, index, ptr, size }: Columns,
  x: readonly number[],
): Columns<number> | undefined {
  const rows = size[0]
  reserve(rows)
  spend(values.length)
  const sums: number[] = rows > 0 ? zeroDoubles(rows) : []
  for (let j = 0, k = 0; j < x.length; j++) {
    const factor = x[j]
    for (const stop = ptr[j + 1]; k < stop; k++) {
      const value = values[k]
      if (typeof value !== 'number') return undefined
      sums[index[k]] += value * factor
    }
  }
  const kept: number[] = new Array(rows)
  let filled = 0
  for (let i = 0; i < rows; i++) {
    if (sums[i] === 0) continue
    sums[filled] = sums[i]
    kept[filled++] = i
  }
  sums.length = kept.length = filled
  return { values: sums, index: kept, ptr: [0, filled], size: [rows, 1] }
}

/** Zeros in an array that already holds doubles, so that the first sum does not convert it. */
function zeroDoubles(length: number): number[] {
  const zeros = [0.5]
  zeros.length = length
  return zeros.fill(0)
}
