import { brand } from '../core/classes.js'
import type { Matrix as AnyMatrix, Collection, MathArray, Unchecked } from '../core/types.js'
import type { FormatArgument } from '../scalars/format.js'
import type { DenseMatrix, DenseMatrixData } from './dense/dense-matrix.js'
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

/** What every storage of a matrix offers. Indexes are zero-based. */
export abstract class Matrix<Entry = Unchecked> {
  declare readonly type: string
  declare readonly isMatrix: true

  /** `'dense'`, `'sparse'` or `'range'`. */
  abstract storage(): string
  /** The declared type of the entries, if any. */
  abstract datatype(): Unchecked
  abstract toJSON(): Unchecked
  /** The type that all entries have, or `'mixed'`. */
  abstract getDataType(): string | undefined
  /** A matrix with other entries: sparse if this one is, and otherwise dense. */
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
