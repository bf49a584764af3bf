import { checkLimit, spend } from '../budget.js'
import type { Pattern } from './ordering.js'

export interface Compressed extends Pattern {
  values: ArrayLike<number>
}

/** Compressed columns that grow. Their rows are in no particular order. */
export class Columns {
  index: Int32Array
  values: Float64Array
  readonly ptr: Int32Array
  length = 0

  constructor(count: number, capacity: number) {
    this.index = new Int32Array(capacity)
    this.values = new Float64Array(capacity)
    this.ptr = new Int32Array(count + 1)
  }

  makeRoom(extra: number): void {
    const { index, values } = this
    if (this.length + extra <= index.length) return
    checkLimit('maxElements', this.length + extra)
    this.index = new Int32Array(2 * index.length + extra)
    this.values = new Float64Array(this.index.length)
    this.index.set(index)
    this.values.set(values)
  }

  push(row: number, value: number): void {
    this.index[this.length] = row
    this.values[this.length++] = value
  }
}

/** P A Q = L U, with L's unit diagonal and U's diagonal kept apart. */
export interface SparseFactors {
  lower: Columns
  upper: Columns
  pivots: Float64Array
  /** The row of L U that each row of A became. */
  position: Int32Array
}

/** Finds which rows a column of L U fills, by depth-first search through the columns of L so far. */
class Reach {
  /** From `top` on: the rows found, each before those that it affects. */
  readonly rows: Int32Array
  top = 0
  /** Where the search may stop in each column of L. */
  readonly searchEnd: Int32Array
  private readonly seenIn: Int32Array
  private readonly path: Int32Array
  private readonly resume: Int32Array

  constructor(order: number) {
    this.rows = new Int32Array(order)
    this.searchEnd = new Int32Array(order)
    this.seenIn = new Int32Array(order).fill(-1)
    this.path = new Int32Array(order)
    this.resume = new Int32Array(order)
  }

  search(root: number, step: number, { index, ptr }: Columns, position: Int32Array): void {
    const { rows, seenIn, path, resume, searchEnd } = this
    if (seenIn[root] === step) return
    path[0] = root
    for (let depth = 0; depth >= 0; ) {
      const row = path[depth]
      const column = position[row]
      const end = column < 0 ? 0 : searchEnd[column]
      let p = seenIn[row] === step ? resume[depth] : column < 0 ? 0 : ptr[column]
      seenIn[row] = step
      while (p < end && seenIn[index[p]] === step) p++
      if (p < end) {
        resume[depth] = p + 1
        path[++depth] = index[p]
      } else {
        rows[--this.top] = row
        depth--
      }
    }
  }

  /** Eisenstat and Liu's pruning: past a symmetric pair of entries, later rows are reached through the pivot's column. */
  prune(column: number, pivotRow: number, { index, values, ptr }: Columns, position: Int32Array): void {
    let end = ptr[column + 1]
    if (this.searchEnd[column] < end) return
    let p = ptr[column]
    while (p < end && index[p] !== pivotRow) p++
    if (p === end) return
    for (p = ptr[column]; p < end; ) {
      if (position[index[p]] >= 0) p++
      else {
        end--
        const row = index[p]
        const value = values[p]
        index[p] = index[end]
        values[p] = values[end]
        index[end] = row
        values[end] = value
      }
    }
    this.searchEnd[column] = end
  }
}

/** x -= factor × the column. */
export function subtractColumn(
  x: Float64Array,
  factor: number,
  { index, values, ptr }: Columns,
  column: number,
): void {
  for (let p = ptr[column], end = ptr[column + 1]; p < end; p++) x[index[p]] -= factor * values[p]
}

/**
 * Gilbert and Peierls's left-looking elimination, in time proportional to its arithmetic. It takes the
 * columns in the given order, and keeps a diagonal pivot that is at least `threshold` times the
 * largest candidate. Undefined for a singular matrix.
 */
export function factorSparse(
  a: Compressed,
  columnOrder: ArrayLike<number>,
  threshold: number,
): SparseFactors | undefined {
  const order = columnOrder.length
  const lower = new Columns(order, 2 * a.values.length)
  const upper = new Columns(order, 2 * a.values.length)
  const pivots = new Float64Array(order)
  const position = new Int32Array(order).fill(-1)
  const x = new Float64Array(order)
  const reach = new Reach(order)
  const { rows } = reach
  /** The rows of the current column that are no pivots yet. */
  const free = new Int32Array(order)

  for (let step = 0; step < order; step++) {
    const column = columnOrder[step]
    reach.top = order
    for (let p = a.ptr[column]; p < a.ptr[column + 1]; p++) {
      reach.search(a.index[p], step, lower, position)
      x[a.index[p]] = a.values[p]
    }
    const { top } = reach
    const given = largestOf(a, column)
    spend((order - top) ** 2)
    lower.makeRoom(order - top)
    upper.makeRoom(order - top)

    let freeCount = 0
    for (let k = top; k < order; k++) {
      const row = rows[k]
      const place = position[row]
      if (place < 0) free[freeCount++] = row
      else {
        const entry = x[row]
        upper.push(place, entry)
        subtractColumn(x, entry, lower, place)
        x[row] = 0
      }
    }
    if (freeCount === 0) return undefined
    let best = free[0]
    for (let k = 1; k < freeCount; k++) if (Math.abs(x[free[k]]) > Math.abs(x[best])) best = free[k]
    if (x[best] === 0) return undefined
    if (position[column] < 0 && x[column] !== 0 && Math.abs(x[column]) >= threshold * Math.abs(x[best]))
      best = column
    const pivot = x[best]
    upper.ptr[step + 1] = upper.length
    if (Math.abs(pivot) < 1e-8 * given && isRoundOff(pivot, best, step, lower, upper)) return undefined
    pivots[step] = pivot
    position[best] = step
    for (let k = 0; k < freeCount; k++) {
      const row = free[k]
      if (row !== best) lower.push(row, x[row] / pivot)
      x[row] = 0
    }
    lower.ptr[step + 1] = lower.length
    reach.searchEnd[step] = lower.length
    for (let p = upper.ptr[step]; p < upper.length; p++) reach.prune(upper.index[p], best, lower, position)
  }
  for (let p = 0; p < lower.length; p++) lower.index[p] = position[lower.index[p]]
  return { lower, upper, pivots, position }
}

function largestOf({ values, ptr }: Compressed, column: number): number {
  let largest = 0
  for (let p = ptr[column]; p < ptr[column + 1]; p++) largest = Math.max(largest, Math.abs(values[p]))
  return largest
}

/** The test of dense/solve.ts: whether a pivot is no larger than the rounding error of the sum that made it. */
function isRoundOff(pivot: number, row: number, step: number, lower: Columns, upper: Columns): boolean {
  let cancelled = 0
  for (let p = upper.ptr[step]; p < upper.length; p++) {
    const column = upper.index[p]
    for (let q = lower.ptr[column]; q < lower.ptr[column + 1]; q++) {
      if (lower.index[q] === row) cancelled += Math.abs(lower.values[q] * upper.values[p])
    }
  }
  return Math.abs(pivot) <= 4 * Number.EPSILON * cancelled
}

/** x with A x = b. */
export function solveSparse(
  { lower, upper, pivots, position }: SparseFactors,
  columnOrder: ArrayLike<number>,
  b: ArrayLike<number>,
): Float64Array {
  const y = new Float64Array(b.length)
  const x = new Float64Array(b.length)
  for (let i = 0; i < b.length; i++) y[position[i]] = b[i]
  for (let k = 0; k < b.length; k++) subtractColumn(y, y[k], lower, k)
  for (let k = b.length - 1; k >= 0; k--) {
    x[columnOrder[k]] = y[k] / pivots[k]
    subtractColumn(y, x[columnOrder[k]], upper, k)
  }
  return x
}
