/** Products of compressed columns of numbers. Sums run in the order of the plain dense product. */
import { checkLimit, reserve, spend } from '../budget.js'
import { type Columns, emptyDoubles } from './columns.js'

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
function countProduct(a: Columns<number>, b: Columns<number>, seen: Int32Array): number {
  const { index, ptr } = a
  let count = 0
  for (let j = 0; j < b.ptr.length - 1; j++) {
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

/** The dense scratch space of one column. */
interface Accumulator {
  sums: Float64Array
  /** The mark of the last column that touched each row. */
  seen: Int32Array
  touched: Int32Array
}

/** Adds column j of A B into the accumulator, and gives the number of rows touched. */
function gatherColumn(
  { values, index, ptr }: Columns<number>,
  b: Columns<number>,
  j: number,
  { sums, seen, touched }: Accumulator,
): number {
  // Negative marks cannot be mistaken for those that the count left behind.
  const mark = ~j
  let count = 0
  for (let q = b.ptr[j], last = b.ptr[j + 1]; q < last; q++) {
    const k = b.index[q]
    const factor = b.values[q]
    for (let p = ptr[k], stop = ptr[k + 1]; p < stop; p++) {
      const i = index[p]
      sums[i] += values[p] * factor
      if (seen[i] === mark) continue
      seen[i] = mark
      touched[count++] = i
    }
  }
  return count
}

/** Moves the nonzero sums into the product from place `from` on, and gives the next free place. */
function emitColumn(
  { sums, touched }: Accumulator,
  count: number,
  { values, index }: Columns<number>,
  from: number,
): number {
  // Where many rows are touched, looking at all is quicker than sorting.
  const scansAll = count * count > 4 * sums.length && count * 32 > sums.length
  if (!scansAll) sortRows(touched, count)
  let filled = from
  for (let t = 0, end = scansAll ? sums.length : count; t < end; t++) {
    const i = scansAll ? t : touched[t]
    if (sums[i] === 0) continue
    values[filled] = sums[i]
    index[filled++] = i
    sums[i] = 0
  }
  return filled
}

/** A B by Gustavson's method: each column of the product gathers in a dense accumulator. */
export function sparseProduct(a: Columns<number>, b: Columns<number>): Columns<number> {
  const [rows, columns] = [a.size[0], b.size[1]]
  reserve(rows)
  const scratch = { sums: new Float64Array(rows), seen: new Int32Array(rows), touched: new Int32Array(rows) }
  const capacity = countProduct(a, b, scratch.seen)
  const ptr: number[] = new Array(columns + 1).fill(0)
  const product = {
    values: emptyDoubles(capacity),
    index: new Array<number>(capacity),
    ptr,
    size: [rows, columns],
  }
  for (let j = 0; j < columns; j++) {
    const count = gatherColumn(a, b, j, scratch)
    spend(count * (b.ptr[j + 1] - b.ptr[j]))
    ptr[j + 1] = emitColumn(scratch, count, product, ptr[j])
  }
  product.values.length = product.index.length = ptr[columns]
  return product
}

/** A x as one column, or undefined if an entry is not a number. */
export function sparseTimesVector(
  { values, index, ptr, size }: Columns,
  x: readonly number[],
): Columns<number> | undefined {
  const rows = size[0]
  reserve(rows)
  spend(values.length)
  const sums = emptyDoubles(rows).fill(0)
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
