/** Helpers for rectangular nested arrays, the storage of dense matrices. */

import { deepCopy } from '../../core/deep-copy.js'
import { fromTypedArray, isTypedArray } from '../../core/dispatch/typed-array.js'
import { DimensionError } from '../../core/errors.js'
import { isMatrix } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { checkLimit, paced, reserve, spend } from '../../kernels/budget.js'
import {
  copyNumberRow,
  copyNumberTable,
  isNumberRow,
  isNumberTable,
  mapNumberRow,
  rowTemplate,
  SHORT_ROW,
} from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'

/** The size, going by the first entry at each level. */
export function sizeOf(data: unknown): number[] {
  if (!Array.isArray(data)) return []
  const first = itemAt(data, 0)
  if (!Array.isArray(first)) return [data.length]
  const size = [data.length, first.length]
  for (let level = itemAt(first, 0); Array.isArray(level); level = itemAt(level, 0)) size.push(level.length)
  return size
}

/** `sizeOf` for what is known to be a table or a vector. */
export const numbersSize = (data: readonly unknown[], isTable: boolean): number[] =>
  isTable ? [data.length, (data[0] as unknown[]).length] : [data.length]

/** Like `Array.from({ length }, entry)`, which is several times slower. It may box numbers, so it is not for long rows. */
export function listOf<T>(length: number, entry: (i: number) => T): T[] {
  const list: T[] = []
  for (let i = 0; i < length; i++) list.push(entry(i))
  return list
}

export function countOf(size: readonly number[]): number {
  let count = 1
  for (let depth = 0; depth < size.length; depth++) count *= size[depth]
  return count
}

export function isSameSize(a: readonly number[], b: readonly number[]): boolean {
  for (let depth = 0; depth < a.length; depth++) if (a[depth] !== b[depth]) return false
  return a.length === b.length
}

function checkLevel(data: unknown[], size: readonly number[], depth: number, isShallow: boolean): void {
  if (data.length !== size[depth]) throw new DimensionError(data.length, size[depth])
  const isLast = depth === size.length - 1
  if (isLast && (isShallow || isNumberRow(data))) return
  for (let i = 0; i < data.length; i++) {
    const entry = data[i]
    if (!Array.isArray(entry)) {
      if (!isLast) throw new DimensionError(size.length - 1, size.length, '<')
    } else if (isLast) throw new DimensionError(size.length + 1, size.length, '>')
    else checkLevel(entry, size, depth + 1, isShallow)
  }
}

function hasRowsOf(rows: unknown[], length: number): boolean {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    if (!Array.isArray(row) || row.length !== length) return false
  }
  return true
}

/**
 * The size of an array or matrix. Throws for an array that is not rectangular. A shallow check takes the lengths of
 * the rows and leaves their entries, for a caller that reads few of them.
 */
export function checkedSize(collection: Collection, isShallow = false): number[] {
  if (!Array.isArray(collection)) return collection.size()
  const size = sizeOf(collection)
  const isSound =
    size.length === 2 && (isShallow ? hasRowsOf(collection, size[1]) : isNumberTable(collection))
  if (!isSound) checkLevel(collection, size, 0, isShallow)
  return size
}

export const entriesOf = (collection: Collection): unknown[] =>
  Array.isArray(collection) ? collection : collection.valueOf()

/** The entries of an Array, or of a dense matrix that no range stands behind. */
export function storedEntriesOf(collection: Collection): unknown[] | undefined {
  if (Array.isArray(collection)) return collection
  const { type, _origin: origin }: { type: string; _origin?: unknown } = collection
  return type === 'DenseMatrix' && !origin ? collection.valueOf() : undefined
}

/** Whether the stored entries of a collection are arrays. A matrix can tell without reading one. */
export function isNested(collection: Collection): boolean {
  if (Array.isArray(collection)) return Array.isArray(itemAt(collection, 0))
  const { _size: size }: { _size?: number[]; type: string } = collection
  return size !== undefined && size.length > 1
}

/** A copy of the arrays, in which a matrix counts as its entries. Other objects are shared, unless `copyEntry` is given. */
export function copyNested(data: unknown[], copyEntry?: (entry: unknown) => unknown): unknown[] {
  spend(data.length)
  if (isNumberTable(data)) {
    spend(data.length * data[0].length)
    return copyNumberTable(data)
  }
  const entries: readonly unknown[] = data
  if (isNumberRow(entries)) return copyNumberRow(entries)
  const copy: unknown[] = data.slice()
  for (let i = 0; i < copy.length; i++) {
    const entry = copy[i]
    if (typeof entry !== 'object') continue
    if (Array.isArray(entry)) copy[i] = copyNested(entry, copyEntry)
    else if (isMatrix(entry)) copy[i] = entry.toArray()
    else if (isTypedArray(entry)) copy[i] = fromTypedArray(entry)
    else if (copyEntry) copy[i] = copyEntry(entry)
  }
  return copy
}

/** An Array whose rows are matrices as nested arrays, and any other collection as it is. */
export function withPlainRows(collection: Collection): Collection {
  const isTable = Array.isArray(collection) && typeof itemAt(collection, 0) === 'object'
  return isTable && collection.some(isMatrix) ? copyNested(collection) : collection
}

/** Puts copies in place of the objects among fresh nested arrays, so that they share nothing with their source. */
export function detached(data: unknown[]): unknown[] {
  if (isNumberTable(data) || isNumberRow(data)) return data
  for (let i = 0; i < data.length; i++) {
    const entry = data[i]
    data[i] = Array.isArray(entry) ? detached(entry) : deepCopy(entry)
  }
  return data
}

/** Gives `target` the entries of `source`, and keeps its arrays down to `rank` levels. */
export function overwriteNested(target: unknown[], source: unknown[], rank: number): void {
  target.length = Math.min(target.length, source.length)
  for (let i = 0; i < source.length; i++) {
    const [kept, entry] = [itemAt(target, i), itemAt(source, i)]
    if (rank > 1 && Array.isArray(kept) && Array.isArray(entry)) overwriteNested(kept, entry, rank - 1)
    else target[i] = entry
  }
}

export function mapNested(data: unknown[], change: (entry: unknown) => unknown): unknown[] {
  spend(data.length)
  const changeOne = paced(change)
  const entries: readonly unknown[] = data
  if (isNumberTable(entries)) return mapNumberTable(entries, changeOne)
  if (isNumberRow(entries)) return mapNumberRow(entries, changeOne)
  return data.map((entry) => (Array.isArray(entry) ? mapNested(entry, change) : changeOne(entry)))
}

function mapNumberTable(
  rows: readonly (readonly number[])[],
  change: (entry: number) => unknown,
): unknown[][] {
  const mapped: unknown[][] = new Array(rows.length)
  for (let i = 0; i < mapped.length; i++) {
    spend(rows[i].length)
    mapped[i] = mapNumberRow(rows[i], change)
  }
  return mapped
}

/** What an empty array costs, in entries. Without it, a size such as [1e8, 0] would pass for nothing. */
const ARRAY_COST = 4

/** Call before allocating nested arrays of a size. */
export function reserveSize(size: readonly number[]): void {
  const count = countOf(size)
  reserve(count > 0 ? count : countOf(size.slice(0, size.indexOf(0))) * ARRAY_COST)
}

/** An index with one more position. A spread takes several times as long as a literal. */
export function extended(path: readonly number[], i: number): number[] {
  if (path.length === 0) return [i]
  return path.length === 1 ? [path[0], i] : [...path, i]
}

/** Nested arrays of a size, with the entry that `entryAt` gives for each index. */
export function tabulate(size: readonly number[], entryAt: (index: number[]) => unknown): unknown[] {
  reserveSize(size)
  const level = (index: number[]): unknown[] => {
    const next = index.length + 1 < size.length ? level : entryAt
    return listOf(size[index.length], (i) => {
      spend(1)
      return next(extended(index, i))
    })
  }
  return level([])
}

/** Nested arrays of a size, with one value throughout. */
export function filled(size: readonly number[], value: unknown): unknown[] {
  reserveSize(size)
  if (size.length === 0 || size[0] === 0) return []
  const row = size.includes(0) ? [] : filledRow(size[size.length - 1], value)
  return size.length === 1 ? row : repeated(row, size, 0)
}

function filledRow(length: number, value: unknown): unknown[] {
  if (typeof value !== 'number' || length > 4) return new Array(length).fill(value)
  const row = rowTemplate(length)
  for (let j = 0; j < length; j++) row[j] = value
  return row
}

function repeated(row: unknown[], size: readonly number[], depth: number): unknown[] {
  const level: unknown[] = new Array(size[depth])
  const holdsRows = depth === size.length - 2
  for (let i = 0; i < level.length; i++) level[i] = holdsRows ? row.slice() : repeated(row, size, depth + 1)
  return level
}

/** The numbers of a table in one list, row by row. */
export function joinedRows(rows: readonly (readonly number[])[]): number[] {
  const columns = rows[0].length
  checkLimit('maxElements', rows.length * columns)
  spend(rows.length * columns)
  const count = rows.length * columns
  const entries: number[] = count <= SHORT_ROW ? rowTemplate(count) : new Array(count)
  for (let i = 0, next = 0; i < rows.length; i++) {
    const row = rows[i]
    for (let j = 0; j < columns; j++) entries[next++] = row[j]
  }
  return entries
}

/** The entries in one list, row by row. */
export function flattened(data: unknown[]): unknown[] {
  if (isNumberTable(data)) return joinedRows(data)
  if (isNumberRow(data)) {
    checkLimit('maxElements', data.length)
    spend(data.length)
    return data.slice()
  }
  const entries: unknown[] = []
  const gather = (level: unknown[]): void => {
    checkLimit('maxElements', entries.length + level.length)
    spend(level.length)
    level.forEach((entry) => {
      if (Array.isArray(entry)) gather(entry)
      else entries.push(entry)
    })
  }
  gather(data)
  return entries
}

/** The entry at an index, or undefined outside the array. */
export function entryAt(data: unknown, index: readonly number[]): unknown {
  let level = data
  for (let depth = 0; depth < index.length; depth++)
    level = Array.isArray(level) ? itemAt(level, index[depth]) : index[depth] === 0 ? level : undefined
  return level
}
