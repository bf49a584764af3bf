import { brand } from '../core/classes.js'
import { DENSE_KEY } from '../core/dispatch-key.js'
import { DimensionError } from '../core/errors.js'
import { isIndex, isMatrix } from '../core/is.js'
import { typeName } from '../core/type-name.js'
import { checkPosition, readSubset, writeSubset } from './dense-subset.js'
import type { Index } from './index-class.js'
import { type EntryCallback, Matrix } from './matrix.js'
import { checkedSize, copyNested, entryAt, sizeOf, tabulate } from './nested.js'

export interface DenseMatrixData {
  data: unknown[]
  size: number[]
  datatype?: string
}

/** A matrix of any number of dimensions that stores every entry, in nested arrays. */
export class DenseMatrix extends Matrix {
  declare readonly isDenseMatrix: true
  _data: unknown[]
  _size: number[]
  _datatype: string | undefined

  /** An array or matrix is copied. The arrays of a `DenseMatrixData` are taken over as they are. */
  constructor(source?: unknown[] | Matrix | DenseMatrixData, datatype?: string) {
    super()
    if (datatype && typeof datatype !== 'string') throw new Error(`Invalid datatype: ${datatype}`)
    if (Array.isArray(source) || !source) {
      this._data = copyNested(source || [])
      this._size = checkedSize(this._data)
      this._datatype = datatype
    } else if ('data' in Object(source) && !(source instanceof Matrix)) {
      this._data = source.data
      this._size = source.size
      this._datatype = datatype ?? source.datatype
    } else if (isMatrix(source)) {
      this._data = source.toArray()
      this._size = [...source.size()]
      this._datatype = datatype ?? source.datatype()
    } else throw new TypeError(`Unsupported type of data (${typeName(source)})`)
  }

  static fromJSON(json: DenseMatrixData): DenseMatrix {
    return new DenseMatrix(json.data, json.datatype)
  }

  storage(): string {
    return 'dense'
  }

  datatype(): string | undefined {
    return this._datatype
  }

  create(data: unknown[] | DenseMatrixData, datatype?: string): DenseMatrix {
    return new DenseMatrix(data, datatype)
  }

  size(): number[] {
    return this._size.slice()
  }

  get(index: readonly number[]): unknown {
    if (index.length !== this._size.length) throw new DimensionError(index.length, this._size.length)
    for (const [depth, position] of index.entries()) checkPosition(position, this._size[depth])
    return entryAt(this._data, index)
  }

  set(index: readonly number[], value: unknown, defaultValue?: unknown): this {
    return this.write(
      index.map((position) => [position]),
      value,
      defaultValue,
    )
  }

  subset(index: Index, ...replacement: [value?: unknown, defaultValue?: unknown]): unknown {
    if (!isIndex(index)) throw new TypeError('Invalid index')
    if (replacement.length > 0) return this.write(index._positions(), replacement[0], replacement[1])
    const picked = readSubset(this._data, this._size, index)
    return Array.isArray(picked) ? adopt(picked, this._datatype) : picked
  }

  private write(lists: number[][], value: unknown, defaultValue: unknown): this {
    this._data = writeSubset(this._data, lists, value, defaultValue)
    this._size = sizeOf(this._data)
    return this
  }

  map(callback: EntryCallback<unknown>): DenseMatrix {
    const visit = (index: number[]): unknown =>
      Reflect.apply(callback, undefined, [entryAt(this._data, index), index, this])
    return new DenseMatrix(tabulate(this._size, visit))
  }

  forEach(callback: EntryCallback<void>): void {
    tabulate(this._size, (index) =>
      Reflect.apply(callback, undefined, [entryAt(this._data, index), index, this]),
    )
  }

  clone(): DenseMatrix {
    return new DenseMatrix(this)
  }

  toArray(): unknown[] {
    return copyNested(this._data)
  }

  valueOf(): unknown[] {
    return this._data
  }

  toJSON(): DenseMatrixData & { mathjs: 'DenseMatrix' } {
    return { mathjs: 'DenseMatrix', data: this._data, size: this._size, datatype: this._datatype }
  }
}

brand(DenseMatrix, 'DenseMatrix', DENSE_KEY)

/** A matrix that takes over fresh rectangular arrays, without a copy or a check. */
export function adopt(data: unknown[], datatype?: string): DenseMatrix {
  return new DenseMatrix({ data, size: sizeOf(data), datatype })
}
