/** The signatures that lift a scalar function to arrays and matrices. They bundle no matrix class. */

import { dispatcherOf } from '../core/dispatch/dispatcher.js'
import { signatures } from '../core/dispatch/signatures.js'
import type { Signatures } from '../core/dispatch/typed-function.js'
import { isMatrix, isPackedMatrix, isSparseMatrix, isUnit, lazyRangeOf } from '../core/is.js'
import { typeName } from '../core/type-name.js'
import type { Collection, Matrix, Operation } from '../core/types.js'
import { LimitError, paced, spend } from '../kernels/budget.js'
import { combineNumbers, combineWithNumber } from '../kernels/dense/broadcast.js'
import { isNumberRow } from '../kernels/dense/number-rows.js'
import type { RowKernel } from '../kernels/dense/row-arithmetic.js'
import { itemAt } from '../kernels/lists.js'
import {
  checkedSize,
  entriesOf,
  isNested,
  isSameSize,
  listOf,
  mapNested,
  numbersSize,
  reserveSize,
  storedEntriesOf,
  withPlainRows,
} from './dense/nested.js'
import { isExactZero } from './zero.js'

/** The operations under which evenly spaced entries stay so. */
export type Linear = 'add' | 'subtract' | 'multiply' | 'divide'

export interface PairwiseOptions {
  /**
   * When the result is a SparseMatrix. This decides its storage alone: its entries are always those
   * that dense operands give, and where `fn` keeps zeros, the time follows the stored entries.
   * - `'both'`, the default: both operands are sparse (add, or, xor, gcd, bitOr, the comparisons).
   * - `'left'`: the left one is sparse (dotDivide, mod, the shifts, nullish).
   * - `'either'`: one of them is sparse (dotMultiply, and, bitAnd, lcm).
   * - `'leftUnlessDense'`: the left one is sparse, and the right one sparse or a scalar (dotPow, atan2).
   */
  sparse?: 'both' | 'left' | 'either' | 'leftUnlessDense'
  /** With a scalar on one of these sides, the result is instead sparse just if a zero entry stays zero, as in mathjs. */
  scalarDecides?: 'right' | 'either'
  /** `fn` on two whole rows of numbers. */
  rowKernel?: RowKernel
  /** Which operation `fn` is, if it keeps a Range lazy. */
  linear?: Linear
}

/** The entries in the container of `model`: an array, a sparse matrix or a dense one. */
export function like(model: Collection, entries: unknown[]): Collection {
  return Array.isArray(model) ? entries : model.create(entries)
}

/** `change` of every entry, in the container of `collection`. It must depend on the entry alone. */
export function mapEntries(collection: Collection, change: (entry: unknown) => unknown): Collection {
  if (Array.isArray(collection)) return mapNested(collection, change)
  return isSparseMatrix(collection) || isPackedMatrix(collection)
    ? collection._mapEntries(change)
    : inheritDatatype(
        mapDensely(collection, (data) => mapNested(data, change)),
        collection,
      )
}

/** Gives a fresh result the datatype of the matrix that it was made from, if that is still true of it. */
export function inheritDatatype<Result>(result: Result, source: Matrix): Result {
  const datatype = source.datatype()
  if (!datatype || !isMatrix(result)) return result
  const fits = (entry: unknown): boolean =>
    Array.isArray(entry) ? entry.every(fits) : typeName(entry) === datatype
  const isKept = fits(isSparseMatrix(result) ? (result._values ?? []) : result.valueOf())
  return isKept ? Object.assign(result, { _datatype: datatype }) : result
}

function mapDensely(matrix: Matrix, changeAll: (data: unknown[]) => unknown[]): Matrix {
  return matrix.createDenseMatrix({ data: changeAll(matrix.valueOf()), size: matrix.size() })
}

/** For a function of one argument: applies `fn` to each entry. */
export function entrywise(fn: Operation): Signatures {
  return signatures({ 'Array | Matrix': (x) => mapEntries(x, fn) })
}

/** The size that all stretch to, where sizes are aligned at their ends and a length of 1 repeats. */
export function broadcastSize(...sizes: number[][]): number[] {
  const rank = Math.max(...sizes.map((size) => size.length))
  const result = listOf(rank, (depth) =>
    Math.max(...sizes.map((size) => size[depth - rank + size.length] ?? 0)),
  )
  for (const size of sizes) {
    size.forEach((length, depth) => {
      const target = result[rank - size.length + depth]
      if (length === 1 || length === target) return
      throw new Error(
        `shape mismatch: mismatch is found in arg with shape (${size}) not possible to broadcast dimension ${size.length} with size ${length} to size ${target}`,
      )
    })
  }
  return result
}

function isSparseResult(x: unknown, y: unknown, { sparse }: PairwiseOptions): boolean {
  if (!isSparseMatrix(x)) return sparse === 'either' && isSparseMatrix(y)
  if (sparse === 'leftUnlessDense') return isSparseMatrix(y) || !(Array.isArray(y) || isMatrix(y))
  return sparse === 'left' || sparse === 'either' || isSparseMatrix(y)
}

/** Gives a fresh result the datatype that its operands share. */
export function withDatatype<Result>(result: Result, x: unknown, y: unknown): Result {
  const datatype = isMatrix(x) && isMatrix(y) && x.datatype() === y.datatype() && x.datatype()
  return datatype && isMatrix(result) ? Object.assign(result, { _datatype: datatype }) : result
}

/** `fn` between two rows of one length. Numbers go to its kernel, and to `fn` itself only where that gives NaN. */
function rowCombiner(
  fn: Operation,
  { rowKernel }: PairwiseOptions,
): (x: unknown[], y: unknown[]) => unknown[] {
  const own = dispatcherOf(fn)?.kernel
  const hasKernel = own?.length === 2
  const kernel = paced<[number, number], unknown>(hasKernel ? own : fn)
  return (x, y) => {
    if (!isNumberRow(x) || !isNumberRow(y)) return listOf(x.length, (j) => fn(itemAt(x, j), itemAt(y, j)))
    if (rowKernel) return rowKernel(x, y)
    const numbers: readonly number[] = x
    return numbers.map((entry, j) => {
      const result = kernel(entry, y[j])
      return result === result || !hasKernel ? result : fn(entry, y[j])
    })
  }
}

/** `fn` between the entries of two collections, each stretched to the size that they have in common. */
export function broadcast(
  x: Collection,
  y: Collection,
  fn: Operation,
  options: PairwiseOptions = {},
): Collection {
  const lazy = options.linear && lazyRangeOf(y) && lazyRangeOf(x)?._combine(options.linear, fn, y, false)
  if (lazy) return lazy
  const packed = [x, y].find(isPackedMatrix)?._combine(x, y, fn)
  if (packed) return packed
  const [left, right] = [checkedSize(x), checkedSize(y)]
  const isAligned = isSameSize(left, right)
  if (isAligned && isSparseMatrix(x) && isSparseMatrix(y))
    return withDatatype(x._merge(y, fn, options.sparse === 'either', options.rowKernel), x, y)
  const size = isAligned ? left : broadcastSize(left, right)
  reserveSize(size)
  const step = (level: unknown, own: number[], depth: number, i: number): unknown =>
    Array.isArray(level) && depth >= size.length - own.length
      ? itemAt(level, level.length === 1 ? 0 : i)
      : level
  const combineOne = paced(fn)
  const combineRows = rowCombiner(fn, options)
  const combine = (a: unknown, b: unknown, depth: number): unknown[] => {
    const isLast = depth === size.length - 1
    spend(size[depth])
    if (isLast && Array.isArray(a) && Array.isArray(b) && a.length === b.length) return combineRows(a, b)
    return listOf(size[depth], (i) => {
      const p = step(a, left, depth, i)
      const q = step(b, right, depth, i)
      return isLast ? combineOne(p, q) : combine(p, q, depth + 1)
    })
  }
  const data = combine(entriesOf(x), entriesOf(y), 0)
  const model = isSparseMatrix(y) || Array.isArray(x) ? y : x
  if (Array.isArray(model)) return data
  const dense = model.createDenseMatrix({ data, size })
  const isSparse = size.length === 2 && isSparseMatrix(model) && isSparseResult(x, y, options)
  return withDatatype(isSparse ? model.create(dense) : dense, x, y)
}

/** `broadcast` for dense vectors and tables of numbers, which need no other check. */
function broadcastNumbers(x: Collection, y: Collection, kernel: RowKernel): Collection | undefined {
  const a = storedEntriesOf(x)
  const b = a && storedEntriesOf(y)
  if (!a || !b) return undefined
  const isXNested = isNested(x)
  const isYNested = isNested(y)
  const data = combineNumbers(kernel, a, isXNested, b, isYNested)
  const model = Array.isArray(x) ? y : x
  if (!data || Array.isArray(model)) return data
  const size = numbersSize(data, isXNested || isYNested)
  const result = model.createDenseMatrix({ data, size, datatype: undefined })
  return model.datatype() ? withDatatype(result, x, y) : result
}

/** Undefined if zero is no operand of the change, as for a sum of quantities. */
function keepsZero(change: (entry: unknown) => unknown): boolean | undefined {
  try {
    const changed = change(0)
    return isExactZero(isUnit(changed) ? changed.value : changed)
  } catch (error) {
    if (error instanceof LimitError) throw error
    return undefined
  }
}

/** `fn` between each entry and a scalar, which is the left operand if `flipped`. */
export function withEach(
  collection: Collection,
  scalar: unknown,
  fn: Operation,
  options: PairwiseOptions,
  flipped = false,
): Collection {
  const entries = storedEntriesOf(collection)
  const kernel = options.rowKernel
  const isTable = !!entries && isNested(collection)
  const data =
    entries &&
    kernel &&
    typeof scalar === 'number' &&
    combineWithNumber(kernel, entries, isTable, scalar, flipped)
  if (!data) return withEachEntry(collection, scalar, fn, options, flipped)
  if (Array.isArray(collection)) return data
  const datatype = collection.datatype() === 'number' ? 'number' : undefined
  return collection.createDenseMatrix({ data, size: numbersSize(data, isTable), datatype })
}

function withEachEntry(
  collection: Collection,
  scalar: unknown,
  fn: Operation,
  options: PairwiseOptions,
  flipped: boolean,
): Collection {
  const lazy = options.linear && lazyRangeOf(collection)?._combine(options.linear, fn, scalar, flipped)
  if (lazy) return lazy
  const packed =
    isPackedMatrix(collection) &&
    (flipped ? collection._combine(scalar, collection, fn) : collection._combine(collection, scalar, fn))
  if (packed) return packed
  const change = flipped ? (entry: unknown) => fn(scalar, entry) : (entry: unknown) => fn(entry, scalar)
  const changeAll = (data: unknown[]): unknown[] => mapNested(data, change)
  // As in mathjs, only scaling turns rows that are matrices into arrays.
  const isScaling = options.linear === 'multiply' || options.linear === 'divide'
  if (Array.isArray(collection))
    return changeAll(entriesOf(isScaling ? withPlainRows(collection) : collection))
  const decides = options.scalarDecides === 'either' || (options.scalarDecides === 'right' && !flipped)
  const isSparse =
    (decides && isSparseMatrix(collection) ? keepsZero(change) : undefined) ??
    (flipped ? isSparseResult(scalar, collection, options) : isSparseResult(collection, scalar, options))
  const result = isSparse ? mapEntries(collection, change) : mapDensely(collection, changeAll)
  return typeof scalar === collection.datatype()
    ? withDatatype(result, collection, collection)
    : inheritDatatype(result, collection)
}

/** For a function of two arguments: applies `fn` between a scalar and each entry. */
export function withScalar(fn: Operation, options: PairwiseOptions = {}): Signatures {
  return signatures({
    'Array | Matrix, any': (x, y) => withEach(x, y, fn, options),
    'any, Array | Matrix': (x, y) => withEach(y, x, fn, options, true),
  })
}

/** For a function of two arguments: applies `fn` entry by entry, with broadcasting. */
export function pairwise(fn: Operation, options: PairwiseOptions = {}): Signatures {
  return signatures(
    {
      'Array | Matrix, Array | Matrix': (x, y) =>
        (options.rowKernel && broadcastNumbers(x, y, options.rowKernel)) ??
        broadcast(withPlainRows(x), withPlainRows(y), fn, options),
    },
    withScalar(fn, options),
  )
}
