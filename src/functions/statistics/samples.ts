/** Reads arrays and matrices as samples: flat, or lane by lane along a dimension. */

import { fromTypedArray, isTypedArray } from '../../core/dispatch/typed-array.js'
import { IndexError } from '../../core/errors.js'
import type { Registry } from '../../core/instance/registry.js'
import {
  isCollection,
  isMatrix,
  isPackedMatrix,
  isSparseMatrix,
  isString,
  lazyRangeOf,
} from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { paced, reserve, spend } from '../../kernels/budget.js'
import { isNumberRow, isNumberTable, rowTemplate } from '../../kernels/dense/number-rows.js'
import { transposeNumbers, transposeRows } from '../../kernels/dense/transpose.js'
import { itemAt } from '../../kernels/lists.js'
import type { Numbers } from '../../kernels/real/summation.js'
import {
  checkedSize,
  entriesOf,
  flattened,
  joinedRows,
  listOf,
  sizeOf,
  storedEntriesOf,
} from '../../matrices/dense/nested.js'
import type { SparseMatrix } from '../../matrices/sparse/sparse-matrix.js'
import { literalType, parseReal, type Real, typeForText } from '../../scalars/literal.js'
import { reducePackedLanes } from './packed-lanes.js'

const isRow = (x: unknown): boolean => isCollection(x) || isTypedArray(x)

/** The innermost arrays, in order. An entry beside arrays makes a row of its own. */
function collectRows(level: unknown[], rows: unknown[][]): unknown[][] {
  spend(level.length)
  if (isNumberRow(level) || !level.some(isRow)) rows.push(level)
  else
    for (const entry of level.map(fromTypedArray))
      collectRows(isCollection(entry) ? entriesOf(entry) : [entry], rows)
  return rows
}

/** The entries, for reading alone, so that a range stays lazy. */
const readEntries = (collection: Collection): unknown[] => entriesOf(lazyRangeOf(collection) ?? collection)

const ROWS_PER_CALL = 10_000

/** All the entries in one array, which may be the collection's own and so must not be changed. */
export function flatEntries(collection: Collection): unknown[] {
  const top = readEntries(collection)
  if (isNumberTable(top)) return flattened(top)
  const rows = collectRows(top, [])
  if (rows.length === 1) return rows[0]
  reserve(rows.reduce((count, row) => count + row.length, 0))
  // Unlike `flat`, `concat` copies in bulk and keeps doubles unboxed.
  let entries: unknown[] = []
  for (let i = 0; i < rows.length; i += ROWS_PER_CALL)
    entries = entries.concat(...rows.slice(i, i + ROWS_PER_CALL))
  return entries
}

/** The entries of a dense table of numbers, in one list. */
export function tableNumbersOf(collection: Collection): number[] | undefined {
  const rows = storedEntriesOf(collection)
  return rows && isNumberTable(rows) ? joinedRows(rows) : undefined
}

/** The entries, if they are all numbers. A vector of them is read only once. */
export function numbersOf(collection: Collection): Numbers | undefined {
  if (isPackedMatrix(collection))
    return collection.size().includes(0) ? undefined : collection.toFloat64Array()
  const top = readEntries(collection)
  if (isNumberRow(top)) return top
  if (isNumberTable(top)) return joinedRows(top)
  const entries = isCollection(itemAt(top, 0)) ? flatEntries(top) : []
  return isNumberRow(entries) ? entries : undefined
}

export function checkedDimension(collection: Collection, dimension: Real): number {
  const [index, rank] = [Number(dimension), checkedSize(collection).length]
  if (!Number.isInteger(index)) throw new TypeError(`Dimension must be an integer (value: ${dimension})`)
  if (index < 0 || index >= rank) throw new IndexError(index, rank)
  return index
}

/** The parts of a level that `checkedSize` has shown to hold arrays. */
export const rowsOf = (level: unknown[]): unknown[][] => level.filter(Array.isArray)

/** Swaps the first two dimensions. */
export const swapped = (rows: unknown[][]): unknown[][] => transposeRows(rows, rows[0].length)

function reduceLanes(level: unknown[], dimension: number, reduce: (lane: unknown[]) => unknown): unknown {
  if (dimension > 0) return rowsOf(level).map((row) => reduceLanes(row, dimension - 1, reduce))
  if (!Array.isArray(itemAt(level, 0))) return reduce(level)
  return swapped(rowsOf(level)).map((column) => reduceLanes(column, 0, reduce))
}

export type NumberStatistic = (lane: readonly number[]) => unknown

function reduceRows(rows: readonly (readonly number[])[], reduce: NumberStatistic): unknown[] {
  const results: unknown[] = new Array(rows.length)
  for (let i = 0; i < rows.length; i++) results[i] = reduce(rows[i])
  return results
}

/** One list holds each column in turn, so `reduce` must not keep it. */
function reduceColumns(rows: readonly (readonly number[])[], reduce: NumberStatistic): unknown[] {
  const results: unknown[] = new Array(rows[0].length)
  const lane = rowTemplate(rows.length)
  for (let j = 0; j < results.length; j++) {
    for (let i = 0; i < lane.length; i++) lane[i] = rows[i][j]
    results[j] = reduce(lane)
  }
  return results
}

/** Beyond this many entries, a table is transposed in bands, since walking down its columns misses the cache. */
const CACHED_ENTRIES = 16_384

function reduceTable(
  rows: readonly (readonly number[])[],
  dimension: 0 | 1,
  reduce: (lane: unknown[]) => unknown,
  ofNumbers: NumberStatistic | undefined,
): unknown[] {
  const ofLane = ofNumbers ?? (paced(reduce) as NumberStatistic)
  if (dimension === 1) return reduceRows(rows, ofLane)
  return ofNumbers && rows.length * rows[0].length <= CACHED_ENTRIES
    ? reduceColumns(rows, ofNumbers)
    : reduceRows(transposeNumbers(rows), ofLane)
}

/** Up to this many places a sparse matrix is read as a dense one, with which it then agrees to the last bit. */
const FEW_PLACES = 10_000

export const isLargeSparse = (x: Collection): x is SparseMatrix =>
  isSparseMatrix(x) && !!x._values && x._size[0] * x._size[1] > FEW_PLACES

/** The columns, for dimension 0, or the rows: each as a sparse matrix of one column. */
function sparseLanes(matrix: SparseMatrix, dimension: number): SparseMatrix[] {
  const { values, index, ptr, size } = (dimension === 0 ? matrix : matrix._transpose())._columns()
  reserve(size[1])
  return listOf(size[1], (j) => {
    const [start, end] = [ptr[j], ptr[j + 1]]
    const lane = {
      values: values.slice(start, end),
      index: index.slice(start, end),
      ptr: [0, end - start],
      size: [size[0], 1],
    }
    return matrix.create(lane, matrix.datatype())
  })
}

/** Replaces each lane along a dimension by one value. Any matrix gives a dense one. `ofSparse` is `reduce` for a sparse lane. */
export function alongDimension(
  collection: Collection,
  dimension: Real,
  reduce: (lane: unknown[]) => unknown,
  registry: Registry,
  ofSparse?: (lane: SparseMatrix) => unknown,
  ofNumbers?: NumberStatistic,
): unknown {
  const rows = storedEntriesOf(collection)
  if (rows && (dimension === 0 || dimension === 1) && isNumberTable(rows)) {
    const data = reduceTable(rows, dimension, reduce, ofNumbers)
    return Array.isArray(collection) ? data : collection.createDenseMatrix({ data, size: sizeOf(data) })
  }
  const index = checkedDimension(collection, dimension)
  const packed = isPackedMatrix(collection) ? reducePackedLanes(collection, index, paced(reduce)) : undefined
  const result =
    ofSparse && isLargeSparse(collection)
      ? sparseLanes(collection, index).map(paced(ofSparse))
      : (packed ?? reduceLanes(entriesOf(collection), index, paced(reduce)))
  return Array.isArray(collection) || !Array.isArray(result)
    ? result
    : new (registry.require('DenseMatrix'))(result)
}

/** The entries, with each string read as a number: of the configured type, or like an entry that holds more. */
export function operandsOf(collection: Collection, registry: Registry): unknown[] {
  const isFlat = Array.isArray(collection) && !collection.some(isRow)
  const entries = isFlat ? collection : flatEntries(collection)
  if (!entries.some(isString)) return entries.slice()
  const type = typeForText(entries)
  return entries.map((entry) => {
    if (typeof entry !== 'string') return entry
    if (type) return registry.typed.convert(entry, type)
    if (Number.isNaN(Number(entry))) throw new Error(`Cannot convert "${entry}" to a number`)
    return parseReal(entry, literalType(entry, registry.config), registry)
  })
}

function holdsMatrix(level: unknown[]): boolean {
  if (isNumberRow(level) || isNumberTable(level)) return false
  return level.some((entry) => (Array.isArray(entry) ? holdsMatrix(entry) : isMatrix(entry)))
}

/** The terms of a list of vectors, such as `[matrix([1, 2]), matrix([3, 4])]`, which are added as wholes. */
export const vectorsOf = (values: Collection): unknown[] | undefined =>
  Array.isArray(values) && holdsMatrix(values) ? flattened(values) : undefined
