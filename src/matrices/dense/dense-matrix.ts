import { brand } from '../../core/classes.js'
import { deepCopy } from '../../core/deep-copy.js'
import { DENSE_KEY } from '../../core/dispatch/dispatch-key.js'
import { SHARED_AS } from '../../core/instance/claim.js'
import { isMatrix } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Collection } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import {
  areNumberRows,
  copyNumberRow,
  copyNumberTable,
  isNumberRow,
} from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'
import type { FormatArgument } from '../../scalars/format.js'
import {
  checkDatatype,
  checkIndex,
  checkPosition,
  checkSubsetArguments,
  checkTwoDimensional,
  isInside,
  isLength,
  toSize,
} from '../checks.js'
import { readSubset, writeEntry, writeSubset } from '../indexing/dense-subset.js'
import type { Index } from '../indexing/index-class.js'
import { diagonalTable, planDiagonal, reshaped, resized } from '../layout.js'
import type { Matrix } from '../matrix.js'
import type { Origin } from '../range/lazy-vector.js'
import { checkedSize, copyNested, countOf, isNested, numbersSize, overwriteNested, sizeOf } from './nested.js'
import { NestedMatrix } from './nested-matrix.js'

export interface DenseMatrixData {
  data: unknown[]
  size: number[]
  datatype?: string
}

/** Checks stored data. `owner` is the class that the error names. */
export function checkDenseJSON({ data, size, datatype }: DenseMatrixData, owner: string): DenseMatrixData {
  if (!Array.isArray(data)) throw new TypeError(`Invalid ${owner}: "data" must be an array`)
  const copy = copyNested(data)
  let actual: number[]
  try {
    actual = checkedSize(copy)
  } catch {
    throw new TypeError(`Invalid ${owner}: "data" must be rectangular`)
  }
  const fits =
    Array.isArray(size) && size.every(isLength) && actual.every((length, depth) => length === size[depth])
  if (!fits || (size.length > actual.length && !actual.includes(0)))
    throw new TypeError(`Invalid ${owner}: "size" must be the size of "data"`)
  if (datatype != null && typeof datatype !== 'string')
    throw new TypeError(`Invalid ${owner}: "datatype" must be a string`)
  return { data: copy, size: [...size], datatype }
}

/** A matrix of any number of dimensions that stores every entry, in nested arrays. */
export class DenseMatrix extends NestedMatrix {
  declare readonly isDenseMatrix: true
  declare _data: unknown[]
  declare _size: number[]
  declare _datatype: string | undefined
  /** Set on what `range()` returns, until a method changes it. */
  declare _origin?: Origin

  /** An array or matrix is copied. The arrays of a `DenseMatrixData` are taken over as they are. */
  constructor(source?: unknown[] | Matrix | DenseMatrixData, datatype?: string) {
    super()
    checkDatatype(datatype)
    if (Array.isArray(source) || !source) {
      this._data = copyNested(source || [])
      this._size = checkedSize(this._data)
      this._datatype = datatype
    } else if (isData(source)) {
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
    return new DenseMatrix(checkDenseJSON(json, 'DenseMatrix'))
  }

  /** A matrix with `value`, or the entries of a vector, on the diagonal `k` places above the main one. */
  static diagonal(
    size: readonly unknown[],
    value: unknown,
    k?: unknown,
    defaultValue?: unknown,
  ): DenseMatrix {
    const plan = planDiagonal(size, value, k)
    return new DenseMatrix({ data: diagonalTable(plan, defaultValue), size: plan.size })
  }

  storage(): string {
    return 'dense'
  }

  datatype(): string | undefined {
    return this._datatype
  }

  override getDataType(): string | undefined {
    return this._range()?.getDataType() ?? super.getDataType()
  }

  override layer(position: number): unknown {
    return this._range()?.layer(position) ?? super.layer(position)
  }

  override format(options?: FormatArgument): string {
    return this._range()?.format(options) ?? super.format(options)
  }

  create(data: unknown[] | DenseMatrixData, datatype?: string): DenseMatrix {
    if (!Array.isArray(data)) return new DenseMatrix(data, datatype)
    checkDatatype(datatype)
    const rows: readonly unknown[] = data
    const isTable = isNested(data)
    if (isTable ? areNumberRows(rows) : isNumberRow(rows)) {
      const size = numbersSize(rows, isTable)
      spend(countOf(size))
      const numbers = isTable ? copyNumberTable(rows as number[][]) : copyNumberRow(rows as number[])
      return this.createDenseMatrix({ data: numbers, size, datatype })
    }
    const copy = copyNested(data)
    return this.createDenseMatrix({ data: copy, size: checkedSize(copy), datatype })
  }

  createDenseMatrix(source: DenseMatrixData): DenseMatrix {
    return new DenseMatrix(source)
  }

  size(): number[] {
    return this._size.slice()
  }

  get(index: readonly number[]): unknown {
    checkIndex(index, this._size)
    const range = this._range()
    if (range) return range.get(index)
    let level = this._data
    const last = index.length - 1
    for (let depth = 0; depth < last; depth++) level = level[index[depth]] as unknown[]
    // Unlike indexing, `itemAt` does not make V8 box a row of doubles.
    return itemAt(level, index[last])
  }

  set(index: readonly number[], value: unknown, defaultValue?: unknown): this {
    if (!Array.isArray(index)) throw new TypeError('Array expected')
    return this._become(writeEntry({ data: this._data, size: this._size }, index, value, defaultValue))
  }

  subset(index: Index, ...replacement: [value?: unknown, defaultValue?: unknown]): unknown {
    checkSubsetArguments(index, replacement)
    const range = replacement.length === 0 && this._range()
    if (range) return range.subset(index)
    const parts = index._dimensions
    if (arePositions(parts)) {
      if (replacement.length === 0) return this.get(parts)
      if (typeof replacement[0] === 'number' && isInside(parts, this._size))
        return this.set(parts, replacement[0])
    }
    const own = { data: this._data, size: this._size }
    if (replacement.length > 0) return this._become(writeSubset(own, index, replacement[0], replacement[1]))
    const { data, size } = readSubset(own, index)
    return size.length > 0 ? this._part(data, size) : data[0]
  }

  resize(size: Collection, defaultValue?: unknown, copy?: boolean): DenseMatrix {
    const lengths = toSize(size)
    if (lengths.length === 0) throw new Error('Resizing to scalar is not supported')
    const data = resized(copy ? this.toArray() : this._data, lengths, defaultValue)
    return copy ? this._part(data, lengths) : this._become({ data, size: lengths })
  }

  reshape(size: readonly number[], copy?: boolean): DenseMatrix {
    const changed = reshaped(copy ? this.toArray() : this._data, size)
    if (copy) return this._part(changed.data, changed.size)
    // The arrays that were handed out keep their shape, as in mathjs.
    this._data = changed.data
    return this._become(changed)
  }

  swapRows(i: number, j: number): this {
    if (!Number.isInteger(i) || !Number.isInteger(j)) throw new Error('Row index must be positive integers')
    checkTwoDimensional(this._size)
    for (const row of [i, j]) checkPosition(row, this._size[0])
    const data = this._data
    ;[data[i], data[j]] = [data[j], data[i]]
    return this._become({ data, size: this._size })
  }

  clone(): DenseMatrix {
    const range = this._range()
    if (range) return range._shown() as DenseMatrix
    return this._part(deepCopy(this._data), this.size())
  }

  toArray(): unknown[] {
    return this._range()?.toArray() ?? copyNested(this._data, deepCopy)
  }

  valueOf(): unknown[] {
    return this._data
  }

  toJSON(): DenseMatrixData & { mathjs: string } {
    return {
      mathjs: this.type,
      data: this._range()?.toArray() ?? this._data,
      size: this._size,
      datatype: this._datatype,
    }
  }

  /** The range that computes the entries, for as long as they do not exist. */
  private _range(): Origin['range'] | undefined {
    return this._origin?.data ? undefined : this._origin?.range
  }

  /** Takes on other entries, in the arrays that `valueOf()` has handed out. */
  private _become({ data, size }: DenseMatrixData): this {
    if (data !== this._data) overwriteNested(this._data, data, Math.min(size.length, this._size.length))
    this._size = size
    if (this._origin) this._forgetRange()
    return this
  }

  /** Leaves the three fields of any dense matrix. */
  private _forgetRange(): void {
    Object.defineProperty(this, '_data', { value: this._data, writable: true })
    delete this._origin
  }
}

brand(DenseMatrix, 'DenseMatrix', DENSE_KEY)
Object.defineProperty(DenseMatrix.prototype, SHARED_AS, { value: 'DenseMatrix', configurable: true })

function arePositions(parts: readonly unknown[]): parts is readonly number[] {
  for (let depth = 0; depth < parts.length; depth++) if (typeof parts[depth] !== 'number') return false
  return true
}

function isData(source: Matrix | DenseMatrixData): source is DenseMatrixData {
  const { data, size } = source as Partial<DenseMatrixData>
  return Array.isArray(data) && Array.isArray(size)
}

/** A matrix that takes over fresh rectangular arrays, without a copy or a check. */
export function adopt(data: unknown[], datatype?: string): DenseMatrix {
  return new DenseMatrix({ data, size: sizeOf(data), datatype })
}
