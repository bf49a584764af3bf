import { brand } from '../core/classes.js'
import { type FormatArgument, formatValue } from '../scalars/format.js'
import type { Index } from './index-class.js'

export type EntryCallback<Result> = (value: never, index: number[], matrix: never) => Result

/** What every storage of a matrix offers. Indexes are zero-based. */
export abstract class Matrix {
  declare readonly type: string
  declare readonly isMatrix: true

  /** `'dense'`, for example. */
  abstract storage(): string
  /** The declared type of the entries, if any. */
  abstract datatype(): string | undefined
  /** A matrix of the same storage with other entries. */
  abstract create(data: unknown[], datatype?: string): Matrix
  abstract size(): number[]
  abstract get(index: readonly number[]): unknown
  /** Sets one entry, and grows the matrix if the index lies beyond it. */
  abstract set(index: readonly number[], value: unknown, defaultValue?: unknown): Matrix
  /** Reads a part of the matrix or, given a replacement, overwrites it. */
  abstract subset(index: Index, replacement?: unknown, defaultValue?: unknown): unknown
  abstract map(callback: EntryCallback<unknown>): Matrix
  abstract forEach(callback: EntryCallback<void>): void
  abstract clone(): Matrix
  /** The entries, as nested arrays that are the caller's to change. */
  abstract toArray(): unknown[]
  /** The entries, as nested arrays that may be the matrix's own. */
  abstract valueOf(): unknown[]

  format(options?: FormatArgument): string {
    return formatValue(this.valueOf(), options)
  }

  toString(): string {
    return this.format()
  }
}

brand(Matrix, 'Matrix')
