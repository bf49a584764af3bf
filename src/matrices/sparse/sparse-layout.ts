/** Parts, sizes and shapes of compressed columns. */

import { checkLimit, reserve, spend } from '../../kernels/budget.js'
import { type Columns, lowerBound } from '../../kernels/sparse/columns.js'
import { isInteger, isLength, showList } from '../checks.js'
import { isRun } from '../indexing/dense-subset.js'
import { resolveWildcard } from '../layout.js'
import { isExactZero } from '../zero.js'
import { buildColumns, eachStored, scatterColumns } from './sparse-builder.js'

/** The place of entry (i, j) in `values`, or -1 if it is not stored. */
export function findEntry({ index, ptr }: Columns, i: number, j: number): number {
  const k = lowerBound(index, ptr[j], ptr[j + 1], i)
  return k < ptr[j + 1] && index[k] === i ? k : -1
}

/** Moving this many entries by hand takes as long as a call of `splice`. */
const SHORT_TAIL = 40

function insertEntry(values: unknown[], index: number[], place: number, row: number, value: unknown): void {
  // Entries of other types stay away from the loop: see isNumberRow.
  if (typeof value !== 'number' || index.length - place > SHORT_TAIL) {
    values.splice(place, 0, value)
    index.splice(place, 0, row)
    return
  }
  values.push(value)
  index.push(row)
  for (let k = index.length - 1; k > place; k--) {
    values[k] = values[k - 1]
    index[k] = index[k - 1]
  }
  values[place] = value
  index[place] = row
}

/**
 * Assembling a matrix spends its time here. Four a turn save most of the checks that V8 makes on the array. The empty
 * columns at the end, which are most of them where entries come in order, all start at one place.
 */
function shiftStarts(ptr: number[], from: number, change: number): void {
  const total = ptr[ptr.length - 1]
  const end = ptr.length - 3
  let j = from
  for (; j < end && ptr[j] < total; j += 4) {
    ptr[j] += change
    ptr[j + 1] += change
    ptr[j + 2] += change
    ptr[j + 3] += change
  }
  for (const start = total + change; j < end; j += 4) {
    ptr[j] = start
    ptr[j + 1] = start
    ptr[j + 2] = start
    ptr[j + 3] = start
  }
  for (; j < ptr.length; j++) ptr[j] += change
}

/** Sets an entry within the size, in place. */
export function putEntry({ values, index, ptr }: Columns, i: number, j: number, value: unknown): void {
  const k = lowerBound(index, ptr[j], ptr[j + 1], i)
  const had = k < ptr[j + 1] && index[k] === i ? 1 : 0
  const has = isExactZero(value) ? 0 : 1
  if (had && has) values[k] = value
  if (had === has) return
  if (has) insertEntry(values, index, k, i, value)
  else {
    values.splice(k, 1)
    index.splice(k, 1)
  }
  shiftStarts(ptr, j + 1, has - had)
}

export function pickColumns(a: Columns, rows: readonly number[], columns: readonly number[]): Columns {
  if (isRun(rows)) {
    const [first] = rows
    return buildColumns(rows.length, columns.length, (place, put) => {
      const end = a.ptr[columns[place] + 1]
      let k = lowerBound(a.index, a.ptr[columns[place]], end, first)
      for (; k < end && a.index[k] < first + rows.length; k++) put(a.index[k] - first, a.values[k])
    })
  }
  const places = new Map<number, number[]>()
  for (const [place, row] of rows.entries()) {
    if (!places.get(row)?.push(place)) places.set(row, [place])
  }
  return scatterColumns(rows.length, columns.length, (put) => {
    for (const [place, j] of columns.entries()) {
      spend(a.ptr[j + 1] - a.ptr[j])
      for (let k = a.ptr[j]; k < a.ptr[j + 1]; k++) {
        for (const row of places.get(a.index[k]) ?? []) put(row, place, a.values[k])
      }
    }
  })
}

/** A copy in which the given rows and columns hold `block`, a matrix of that many rows and columns. */
export function overwriteColumns(
  a: Columns,
  rows: readonly number[],
  columns: readonly number[],
  block: Columns,
): Columns {
  // Where a position is listed twice, its last place counts.
  const [rowPlace, columnPlace] = [rows, columns].map(
    (list) => new Map(list.map((position, place) => [position, place])),
  )
  return scatterColumns(a.size[0], a.size[1], (put) => {
    eachStored(a, (value, i, j) => {
      if (!columnPlace.has(j) || !rowPlace.has(i)) put(i, j, value)
    })
    eachStored(block, (value, i, j) => {
      if (rowPlace.get(rows[i]) === i && columnPlace.get(columns[j]) === j) put(rows[i], columns[j], value)
    })
  })
}

/** Adds columns in place, up to `count`. */
export function withEmptyColumns(ptr: number[], count: number): number[] {
  checkLimit('maxElements', count)
  reserve(count + 1 - ptr.length)
  while (ptr.length <= count) ptr.push(ptr[ptr.length - 1])
  return ptr
}

export function resizeColumns(a: Columns, size: readonly number[], filler: unknown = 0): Columns {
  if (size.length !== 2) throw new Error('Only two dimensions matrix are supported')
  const [rows, columns] = size
  const pads = filler !== null && !isExactZero(filler)
  if (pads) reserve(rows * columns - Math.min(rows, a.size[0]) * Math.min(columns, a.size[1]))
  return buildColumns(rows, columns, (j, put) => {
    const isOld = j < a.size[1]
    if (isOld) for (let k = a.ptr[j]; k < a.ptr[j + 1] && a.index[k] < rows; k++) put(a.index[k], a.values[k])
    if (pads) for (let i = isOld ? a.size[0] : 0; i < rows; i++) put(i, filler)
  })
}

export function reshapeColumns(a: Columns, wanted: readonly number[]): Columns {
  if (!Array.isArray(wanted)) throw new TypeError('Array expected')
  if (wanted.length !== 2) throw new Error('Sparse matrices can only be reshaped in two dimensions')
  if (!wanted.every((length) => isInteger(length) && length >= -1))
    throw new TypeError(`Invalid size, must contain positive integers or -1 (size: ${showList(wanted)})`)
  const count = a.size[0] * a.size[1]
  const [rows, columns] = resolveWildcard(wanted, count)
  if (rows * columns !== count)
    throw new Error('Reshaping sparse matrix will result in the wrong number of elements')
  return scatterColumns(rows, columns, (put) =>
    eachStored(a, (value, i, j) => {
      const place = i * a.size[1] + j
      put(Math.floor(place / columns), place % columns, value)
    }),
  )
}

/** The first field of stored data that does not describe a sparse matrix, if any. */
export function malformedField({ values, index, ptr, size }: Partial<Columns>): string | undefined {
  if (!Array.isArray(size) || size.length !== 2 || !size.every(isLength)) return 'size'
  if (!Array.isArray(index) || !index.every((row) => isLength(row) && row < size[0])) return 'index'
  const ascends = Array.isArray(ptr) && ptr.every((start, j) => isLength(start) && start >= (ptr[j - 1] ?? 0))
  if (!ascends || ptr.length !== size[1] + 1 || ptr[0] !== 0 || ptr[size[1]] !== index.length) return 'ptr'
  return values == null || (Array.isArray(values) && values.length === index.length) ? undefined : 'values'
}
