/** Changes of size and shape, on nested arrays. */

import { DimensionError } from '../core/errors.js'
import { isCollection, isMatrix } from '../core/is.js'
import { typeName } from '../core/type-name.js'
import { checkLimit, reserve, spend } from '../kernels/budget.js'
import { copyNumberRow, isNumberRow, rowTemplate } from '../kernels/dense/number-rows.js'
import { itemAt } from '../kernels/lists.js'
import { isInteger, plainNumber } from './checks.js'
import { countOf, entriesOf, filled, flattened, listOf, reserveSize } from './dense/nested.js'
import { integerLike } from './zero.js'

/** The first entry, however deep it lies. */
export function firstEntry(data: unknown): unknown {
  let level = data
  while (Array.isArray(level)) level = itemAt(level, 0)
  return level
}

/** A copy that is cut or padded to a size. Dimensions are added or removed on the inside. */
export function resized(data: unknown[], size: readonly number[], filler: unknown = 0): unknown[] {
  const result = filled(size, filler)
  const copy = (target: unknown[], level: unknown, depth: number): void => {
    const source = Array.isArray(level) ? level : [level]
    const count = Math.min(source.length, target.length)
    for (let i = 0; i < count; i++) {
      if (depth < size.length - 1) copy(target[i] as unknown[], source[i], depth + 1)
      else target[i] = firstEntry(source[i])
    }
  }
  copy(result, data, 0)
  return result
}

/** The size for `count` entries, in which one length of -1 stands for whatever is left. */
export function resolveWildcard(size: readonly number[], count: number): number[] {
  const wild = size.indexOf(-1)
  if (wild < 0) return [...size]
  if (size.lastIndexOf(-1) !== wild) throw new Error('More than one wildcard in sizes')
  const known = -countOf(size)
  if (count % known !== 0)
    throw new Error(`Could not replace wildcard, since ${count} is no multiple of ${known}`)
  return size.map((length) => (length === -1 ? count / known : length))
}

/** The size that `wanted` stands for, which must hold `count` entries. */
export function sizeForReshape(wanted: readonly number[], count: number): number[] {
  if (!Array.isArray(wanted)) throw new TypeError('Array expected')
  if (wanted.length === 0) throw new DimensionError(0, count)
  for (const length of wanted) {
    if (!isInteger(length) || length < -1) throw new TypeError(`Invalid size for dimension: ${length}`)
  }
  const size = resolveWildcard(wanted, count)
  if (countOf(size) !== count) throw new DimensionError(countOf(size), count)
  return size
}

export function reshaped(data: unknown[], wanted: readonly number[]): { data: unknown[]; size: number[] } {
  const entries = flattened(data)
  const size = sizeForReshape(wanted, entries.length)
  reserveSize(size)
  let next = 0
  const level = (depth: number): unknown[] => {
    if (depth < size.length - 1) return listOf(size[depth], () => level(depth + 1))
    next += size[depth]
    return entries.slice(next - size[depth], next)
  }
  return { data: level(0), size }
}

/** The type that all entries have, `'mixed'`, or undefined for an array that is empty or not rectangular. */
export function dataTypeOf(data: readonly unknown[]): string | undefined {
  spend(data.length)
  if (isNumberRow(data)) return 'number'
  const first = itemAt(data, 0)
  let common: string | undefined
  for (const entry of data) {
    if (Array.isArray(entry) && Array.isArray(first) && entry.length !== first.length) return undefined
    const type = Array.isArray(entry) ? dataTypeOf(entry) : typeName(entry)
    if (type === undefined) return undefined
    common = common === undefined || common === type ? type : 'mixed'
  }
  return common
}

export interface Diagonal {
  row: number
  column: number
  length: number
}

/** Where the diagonal `k` places above the main one starts, and how long it is. */
export function diagonalOf(size: readonly number[], offset: unknown = 0): Diagonal {
  const k = plainNumber(offset ?? 0)
  if (!isInteger(k)) throw new TypeError('The parameter k must be an integer number')
  const row = Math.max(0, -k)
  const column = Math.max(0, k)
  return { row, column, length: Math.max(0, Math.min(size[0] - row, size[1] - column)) }
}

/** The entries of a table on the diagonal `k` places above the main one. */
export function diagonalEntries(rows: unknown[], size: readonly number[], k: unknown): unknown[] {
  const { row, column, length } = diagonalOf(size, k)
  const entries: unknown[] = new Array(length)
  for (let i = 0; i < length; i++) entries[i] = itemAt(rows[row + i] as unknown[], column + i)
  return entries
}

export interface DiagonalPlan extends Diagonal {
  size: number[]
  entry: (i: number) => unknown
}

/** Checks the arguments of the static `diagonal` methods. `value` is one entry for all, or a vector. */
export function planDiagonal(wanted: readonly unknown[], value: unknown, k: unknown): DiagonalPlan {
  if (!Array.isArray(wanted)) throw new TypeError('Array expected, size parameter')
  if (wanted.length !== 2) throw new Error('Only two dimensions matrix are supported')
  const rows = plainNumber(wanted[0])
  const columns = plainNumber(wanted[1])
  if (!isInteger(rows) || !isInteger(columns) || rows < 1 || columns < 1)
    throw new Error('Size values must be positive integers')
  const size = [rows, columns]
  const { row, column, length } = diagonalOf(size, k)
  if (!isCollection(value)) return { row, column, length, size, entry: () => value }
  const entries = entriesOf(value)
  if (entries.length !== length || Array.isArray(itemAt(entries, 0)))
    throw new Error(isMatrix(value) ? 'Invalid matrix length' : 'Invalid value array length')
  return { row, column, length, size, entry: (i) => itemAt(entries, i) }
}

/** Zeros as doubles. V8 would convert rows of integers one by one, at their first meeting with other rows. */
export function zeroTable(rows: number, columns: number): number[][] {
  reserve(rows * columns)
  const row = rowTemplate(columns)
  for (let j = 0; j < columns; j++) row[j] = 0
  const table: number[][] = new Array(rows)
  for (let i = 0; i < rows; i++) table[i] = i === 0 ? row : copyNumberRow(row)
  return table
}

/** The table that a plan describes, with zeros of the type of its entries unless `filler` is given. */
export function diagonalTable(
  { row, column, length, size, entry }: DiagonalPlan,
  filler?: unknown,
): unknown[] {
  const zero = filler ?? integerLike(entry(0), 0)
  const data = (Object.is(zero, 0) ? zeroTable(size[0], size[1]) : filled(size, zero)) as unknown[][]
  for (let i = 0; i < length; i++) {
    const value = entry(i)
    const line = data[row + i]
    // Numbers are stored at a site of their own: see isNumberRow.
    if (typeof value === 'number') line[column + i] = value
    else line.fill(value, column + i, column + i + 1)
  }
  return data
}

/** Lengthens nested arrays in place, to a size of the same rank, in time by the entries that are new. */
export function enlarge(
  data: unknown[],
  from: readonly number[],
  to: readonly number[],
  filler: unknown = 0,
): void {
  checkLimit('maxElements', countOf(to))
  const extend = (level: unknown[], depth: number): void => {
    const inner = to.slice(depth + 1)
    if (inner.some((length, k) => length !== from[depth + 1 + k]))
      for (const part of level) extend(part as unknown[], depth + 1)
    if (inner.length === 0) spend(to[depth] - level.length)
    while (level.length < to[depth]) level.push(inner.length > 0 ? filled(inner, filler) : filler)
  }
  extend(data, 0)
}
