import { type FormatArgument, formatValue } from '../../scalars/format.js'
import { checkPosition, checkTwoDimensional } from '../checks.js'
import { inheritDatatype } from '../entrywise.js'
import type { AddedByProgram, Matrix as AnyMatrix } from '../factories/matrix.js'
import { dataTypeOf, diagonalEntries } from '../layout.js'
import { type EntryCallback, Matrix, type MatrixEntry } from '../matrix.js'
import { adaptCallback, forEachIndexed, mapIndexed } from '../visit.js'
import type { DenseMatrix } from './dense-matrix.js'
import { copyNested, listOf } from './nested.js'

/** The reading methods of the storages that show themselves as nested arrays: dense matrices and ranges. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: a program puts what it declares on the prototype
export abstract class NestedMatrix extends Matrix {
  getDataType(): string | undefined {
    return dataTypeOf(this.valueOf())
  }

  layer(position: number): unknown {
    const [length, ...size] = this.size()
    checkPosition(position, length)
    const entry = this.valueOf()[position]
    return Array.isArray(entry) ? this._part(copyNested(entry), size) : entry
  }

  /** Each row as a matrix of one row. */
  rows(): DenseMatrix[] {
    const size = this.size()
    if (size.length !== 2) throw new TypeError('Rows can only be returned for a 2D matrix.')
    return this.toArray().map((row) => this._part([row], [1, size[1]]))
  }

  /** Each column as a matrix of one column. */
  columns(): DenseMatrix[] {
    const size = this.size()
    if (size.length !== 2) throw new TypeError('Rows can only be returned for a 2D matrix.')
    const rows = this.valueOf() as unknown[][]
    return listOf(size[1], (j) =>
      this._part(
        rows.map((row) => [row[j]]),
        [size[0], 1],
      ),
    )
  }

  diagonal(k?: unknown): DenseMatrix {
    const size = this.size()
    checkTwoDimensional(size)
    const entries = diagonalEntries(this.valueOf(), size, k)
    return this._part(entries, [entries.length])
  }

  map(callback: EntryCallback<unknown>): AnyMatrix {
    const size = this.size()
    const data = mapIndexed(this.valueOf(), adaptCallback(callback, 'map'), this, size.length)
    return inheritDatatype(this.createDenseMatrix({ data, size }), this)
  }

  forEach(callback: EntryCallback<void>): void {
    forEachIndexed(this.valueOf(), adaptCallback(callback, 'forEach'), this, this.size().length)
  }

  *[Symbol.iterator](): Generator<MatrixEntry> {
    const size = this.size()
    if (size.includes(0)) return
    const index = size.map(() => 0)
    for (let depth = 0; depth >= 0; ) {
      yield { value: this.get(index), index: [...index] }
      for (depth = size.length - 1; depth >= 0 && ++index[depth] === size[depth]; depth--) index[depth] = 0
    }
  }

  format(options?: FormatArgument): string {
    return formatValue(this.valueOf(), options)
  }

  toString(): string {
    return this.format()
  }

  protected _part(data: unknown[], size: number[]): DenseMatrix {
    return this.createDenseMatrix({ data, size, datatype: this.datatype() })
  }
}

export interface NestedMatrix extends AddedByProgram {}
