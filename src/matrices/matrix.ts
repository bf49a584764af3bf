import { brand } from '../core/classes.js'
import { typeName } from '../core/type-name.js'
import type { Matrix as AnyMatrix, Collection, MathArray, Operation, Unchecked } from '../core/types.js'
import type { FormatArgument } from '../scalars/format.js'
import type { DenseMatrix, DenseMatrixData } from './dense/dense-matrix.js'
import { flattened } from './dense/nested.js'
import type { Index } from './indexing/index-class.js'

export type EntryCallback<Result> = (value: Unchecked, index: number[], matrix: Unchecked) => Result

/** What iterating over a matrix yields. */
export interface MatrixEntry {
  value: unknown
  index: number[]
}

export interface Matrix {
  /** The share of entries that are stored. Only a sparse matrix has this, but programs for mathjs ask any Matrix. */
  density(): number
}

/**
 * The seam between functions and a packed matrix. They tell one by `isPackedMatrix` and ask it for the rest, so that a
 * bundle which makes none holds none of its code.
 */
export interface Packing {
  /** The entries themselves, row by row. */
  toFloat64Array(): Float64Array
  /** A packed matrix that takes over the array. */
  _with(values: Float64Array, size: number[]): AnyMatrix
  /** The entries of another operand, row by row, if it is not sparse and all are numbers. They are for reading alone. */
  _doublesOf(other: Collection): Float64Array | undefined
  /** Whether a scalar, or the entries of a collection, can be stored here. */
  _holds(value: unknown): boolean
  _mapEntries(change: (entry: unknown) => unknown): AnyMatrix
  /** `fn` entry by entry, with broadcasting. Undefined unless both operands are numbers or hold some, and nothing else. */
  _combine(x: unknown, y: unknown, fn: Operation): AnyMatrix | undefined
  /** The result of a call that had this matrix among its arguments, packed where its entries are numbers. */
  _repack(result: unknown, name: string, args: readonly unknown[]): unknown
}

/** What every storage of a matrix offers. Indexes are zero-based. */
export abstract class Matrix<Entry = Unchecked> {
  declare readonly type: string
  declare readonly isMatrix: true

  /** `'dense'`, `'sparse'`, `'packed'` or `'range'`. */
  abstract storage(): string
  /** The declared type of the entries, if any. */
  abstract datatype(): Unchecked
  abstract toJSON(): Unchecked
  /** The type that all entries have, or `'mixed'`. */
  abstract getDataType(): string | undefined
  /** A matrix with other entries: sparse if this one is, packed if this one is and they are numbers, and otherwise dense. */
  abstract create(data: unknown[], datatype?: string): AnyMatrix
  /** A dense matrix that takes over the given arrays. */
  abstract createDenseMatrix(source: DenseMatrixData): DenseMatrix
  abstract size(): number[]
  abstract get(index: readonly number[]): Unchecked
  /** Sets one entry, and grows the matrix if the index lies beyond it. */
  abstract set(index: readonly number[], value: unknown, defaultValue?: unknown): AnyMatrix
  /** Reads a part of the matrix or, given a replacement, overwrites it. */
  abstract subset(index: Index, replacement?: unknown, defaultValue?: unknown): Unchecked
  /** What lies at one position of the first dimension: a row of a table, or an entry of a vector. */
  abstract layer(position: number): unknown
  /** Cuts or pads the matrix to a size, in place unless `copy` is true. */
  abstract resize(size: Collection, defaultValue?: unknown, copy?: boolean): AnyMatrix
  /** Lays the entries out in another size, row by row, in place unless `copy` is true. */
  abstract reshape(size: readonly number[], copy?: boolean): AnyMatrix
  /** The main diagonal, or the one `k` places above it. */
  abstract diagonal(k?: unknown): AnyMatrix
  abstract swapRows(i: number, j: number): AnyMatrix
  abstract map(callback: EntryCallback<unknown>, skipZeros?: boolean): AnyMatrix
  abstract forEach(callback: EntryCallback<void>, skipZeros?: boolean): void
  abstract [Symbol.iterator](): Iterator<MatrixEntry>
  abstract clone(): AnyMatrix<Entry>
  /** The entries, as nested arrays that are the caller's to change. */
  abstract toArray(): MathArray<Entry>
  /** The entries, as nested arrays that may be the matrix's own. */
  abstract valueOf(): MathArray<Entry>
  abstract format(options?: FormatArgument): string
  abstract toString(): string

  /** The entries, which must be numbers, row by row. A packed matrix gives its own array, and any other a copy. */
  toFloat64Array(): Float64Array {
    return Float64Array.from(flattened(this.valueOf()), (entry) => {
      if (typeof entry === 'number') return entry
      throw new TypeError(`A Float64Array holds only numbers (got ${typeName(entry)})`)
    })
  }
}

brand(Matrix, 'Matrix')

// JavaScript can construct an abstract class, so its methods say what is wrong.
for (const name of 'storage datatype create size get set subset resize reshape map forEach clone toArray valueOf format toString'.split(
  ' ',
)) {
  Object.defineProperty(Matrix.prototype, name, {
    writable: true,
    configurable: true,
    value() {
      throw new Error(`Cannot invoke ${name} on a Matrix interface`)
    },
  })
}
