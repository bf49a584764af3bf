import { brand } from '../../core/classes.js'
import { deepCopy } from '../../core/deep-copy.js'
import { SPARSE_KEY } from '../../core/dispatch/dispatch-key.js'
import { DimensionError } from '../../core/errors.js'
import { SHARED_AS } from '../../core/instance/claim.js'
import { isComplex, isFraction, isMatrix, isSparseMatrix } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Collection, Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import type { RowKernel } from '../../kernels/dense/row-arithmetic.js'
import { itemAt } from '../../kernels/lists.js'
import { type Columns, hasSortedRows } from '../../kernels/sparse/columns.js'
import { mergeNumbers } from '../../kernels/sparse/merge.js'
import { sparseProduct, sparseTimesVector } from '../../kernels/sparse/product.js'
import { transposeColumns } from '../../kernels/sparse/transpose.js'
import { type FormatArgument, formatValue } from '../../scalars/format.js'
import {
  checkDatatype,
  checkIndex,
  checkPosition,
  checkSubsetArguments,
  isInside,
  toSize,
} from '../checks.js'
import { DenseMatrix, type DenseMatrixData } from '../dense/dense-matrix.js'
import { detached, entriesOf, filled } from '../dense/nested.js'
import type { AddedByProgram } from '../factories/matrix.js'
import { grownSize, positionsToRead, replacementEntries } from '../indexing/dense-subset.js'
import type { Index } from '../indexing/index-class.js'
import { dataTypeOf, diagonalOf, planDiagonal } from '../layout.js'
import { type EntryCallback, Matrix, type MatrixEntry } from '../matrix.js'
import { adaptCallback } from '../visit.js'
import { integerLike, isExactZero } from '../zero.js'
import { holdsNumbers, mapColumns, mergeColumns, multiplyColumns, type Ring } from './sparse-arithmetic.js'
import {
  buildColumns,
  columnReader,
  eachStored,
  scatterColumns,
  sortedColumns,
  tabulateColumns,
} from './sparse-builder.js'
import { columnsOf, compress } from './sparse-conversion.js'
import {
  findEntry,
  malformedField,
  overwriteColumns,
  pickColumns,
  putEntry,
  reshapeColumns,
  resizeColumns,
  withEmptyColumns,
} from './sparse-layout.js'

/** Compressed columns. Without `values`, they are a pattern of places. */
export interface SparseMatrixData {
  values?: unknown[]
  index: number[]
  ptr: number[]
  size: number[]
  datatype?: string
}

/** A two-dimensional matrix that stores its nonzero entries, in compressed columns with ascending rows. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: a program puts what it declares on the prototype
export class SparseMatrix extends Matrix {
  declare readonly isSparseMatrix: true
  /** Undefined for a pattern. */
  declare _values: unknown[] | undefined
  declare _index: number[]
  declare _ptr: number[]
  declare _size: number[]
  declare _datatype: string | undefined

  /** An array or matrix is copied. The arrays of a `SparseMatrixData` are taken over if their rows are sorted. */
  constructor(source?: unknown[] | Matrix | SparseMatrixData, datatype?: string) {
    super()
    checkDatatype(datatype)
    let data: SparseMatrixData
    if (isSparseMatrix(source)) {
      const { _values, _index, _ptr, _size, _datatype } = source
      data = {
        values: deepCopy(_values),
        index: _index.slice(),
        ptr: _ptr.slice(),
        size: _size.slice(),
        datatype: _datatype,
      }
    } else if (isMatrix(source)) data = { ...compress(source), datatype: source.datatype() }
    else if (Array.isArray(source) || !source) data = compress(source || [])
    else if (source.index && source.ptr && source.size) data = source
    else throw new TypeError(`Unsupported type of data (${typeName(source)})`)
    const { values, index, ptr } = hasSortedRows(data.index, data.ptr)
      ? data
      : sortedColumns({ ...data, values: data.values ?? data.index })
    this._values = data.values ? values : undefined
    this._index = index
    this._ptr = ptr
    this._size = data.size
    this._datatype = datatype ?? data.datatype
  }

  static fromJSON(json: SparseMatrixData): SparseMatrix {
    const field = malformedField(json)
    if (field)
      throw new TypeError(`Invalid SparseMatrix: "${field}" is missing or does not fit the other fields`)
    return new SparseMatrix(json)
  }

  /** A matrix with `value`, or the entries of a vector, on the diagonal `k` places above the main one. */
  static diagonal(
    size: readonly unknown[],
    value: unknown,
    k?: unknown,
    _zero?: unknown,
    datatype?: string,
  ): SparseMatrix {
    const { row, column, length, entry, size: lengths } = planDiagonal(size, value, k)
    const diagonal = buildColumns(lengths[0], lengths[1], (j, put) => {
      if (j >= column && j < column + length) put(row + j - column, entry(j - column))
    })
    return adoptSparse(diagonal, datatype)
  }

  storage(): string {
    return 'sparse'
  }

  datatype(): string | undefined {
    return this._datatype
  }

  getDataType(): string | undefined {
    return dataTypeOf(this._values ?? [])
  }

  create(data: unknown[] | Matrix | SparseMatrixData, datatype?: string): SparseMatrix {
    return new SparseMatrix(data, datatype)
  }

  createSparseMatrix(source: SparseMatrixData): SparseMatrix {
    return new SparseMatrix(source)
  }

  createDenseMatrix(source: DenseMatrixData): DenseMatrix {
    return new DenseMatrix(source)
  }

  size(): number[] {
    return this._size.slice()
  }

  /** The share of the entries that are stored. */
  override density(): number {
    return this._index.length / (this._size[0] * this._size[1]) || 0
  }

  get(index: readonly number[]): unknown {
    if (!Array.isArray(index)) throw new TypeError('Array expected')
    checkIndex(index, this._size)
    const own = this._columns('get')
    const k = findEntry(own, index[0], index[1])
    return k < 0 ? this._zero() : itemAt(own.values, k)
  }

  set(index: readonly number[], value: unknown, defaultValue?: unknown): this {
    if (!Array.isArray(index)) throw new TypeError('Array expected')
    if (index.length !== 2) throw new DimensionError(index.length, 2)
    const own = isInside(index, this._size)
      ? this._columns('set')
      : this._grown([[index[0]], [index[1]]], defaultValue)
    putEntry(own, index[0], index[1], value)
    return this._become(own)
  }

  /** A part of a sparse matrix keeps both dimensions, unless it is one entry. */
  subset(index: Index, ...replacement: [value?: unknown, defaultValue?: unknown]): unknown {
    const own = this._columns('subset')
    checkSubsetArguments(index, replacement)
    if (replacement.length > 0) return this._overwrite(index, replacement[0], replacement[1])
    const [rows, columns] = positionsToRead(index, this._size)
    if (index._readsOneEntry()) return this.get([rows[0], columns[0]])
    return adoptSparse(pickColumns(own, rows, columns), this._datatype)
  }

  layer(position: number): SparseMatrix {
    checkPosition(position, this._size[0])
    const row = buildColumns(1, this._size[1], (j, put) => put(0, this.get([position, j])))
    return adoptSparse(row, this._datatype)
  }

  resize(size: Collection, defaultValue?: unknown, copy?: boolean): SparseMatrix {
    return this._change((own) => resizeColumns(own, toSize(size), defaultValue), copy)
  }

  reshape(size: readonly number[], copy?: boolean): SparseMatrix {
    return this._change((own) => reshapeColumns(own, size), copy)
  }

  /** The diagonal as one column. */
  diagonal(k?: unknown): SparseMatrix {
    const { row, column, length } = diagonalOf(this._size, k)
    const own = this._columns('get')
    const values: unknown[] = []
    const index: number[] = []
    spend(length)
    for (let i = 0; i < length; i++) {
      const place = findEntry(own, row + i, column + i)
      const value = place < 0 ? 0 : itemAt(own.values, place)
      if (isExactZero(value)) continue
      values.push(value)
      index.push(i)
    }
    return adoptSparse({ values, index, ptr: [0, index.length], size: [length, 1] }, this._datatype)
  }

  swapRows(i: number, j: number): SparseMatrix {
    if (!Number.isInteger(i) || !Number.isInteger(j)) throw new Error('Row index must be positive integers')
    for (const row of [i, j]) checkPosition(row, this._size[0])
    const swapped = (row: number): number => (row === i ? j : row === j ? i : row)
    return this._change((own) =>
      scatterColumns(own.size[0], own.size[1], (put) =>
        eachStored(own, (value, row, column) => put(swapped(row), column, value)),
      ),
    )
  }

  /** Visits column by column, and only the stored entries if `skipZeros` is true. */
  map(callback: EntryCallback<unknown>, skipZeros?: boolean): SparseMatrix {
    const own = this._columns('map')
    const [rows, columns] = own.size
    const visit = adaptCallback(callback, 'map')
    const read = columnReader(own, this._zero())
    if (!skipZeros)
      return adoptSparse(tabulateColumns(rows, columns, (i, j) => visit(read(i, j), [i, j], this)))
    return adoptSparse(
      buildColumns(rows, columns, (j, put) => {
        for (let k = own.ptr[j]; k < own.ptr[j + 1]; k++)
          put(own.index[k], visit(own.values[k], [own.index[k], j], this))
      }),
    )
  }

  /** Visits column by column, and only the stored entries if `skipZeros` is true. */
  forEach(callback: EntryCallback<void>, skipZeros?: boolean): void {
    const own = this._columns('forEach')
    const visit = adaptCallback(callback, 'forEach')
    if (skipZeros) {
      eachStored(own, (value, i, j) => visit(value, [i, j], this))
      return
    }
    const read = columnReader(own, this._zero())
    for (let j = 0; j < own.size[1]; j++) {
      spend(own.size[0])
      for (let i = 0; i < own.size[0]; i++) visit(read(i, j), [i, j], this)
    }
  }

  /** Yields the stored entries. */
  *[Symbol.iterator](): Generator<MatrixEntry> {
    if (!this._values) throw new Error('Cannot iterate a Pattern only matrix')
    const { values, index, ptr, size } = this._columns()
    for (let j = 0; j < size[1]; j++) {
      for (let k = ptr[j]; k < ptr[j + 1]; k++) yield { value: values[k], index: [index[k], j] }
    }
  }

  clone(): SparseMatrix {
    return new SparseMatrix(this)
  }

  toArray(): unknown[] {
    const data = filled(this._size, this._zero()) as unknown[][]
    eachStored(this._columns(), (value, i, j) => {
      data[i][j] = deepCopy(value)
    })
    return data
  }

  valueOf(): unknown[] {
    return this.toArray()
  }

  /** The size, the density, and a line for each stored entry. */
  format(options?: FormatArgument): string {
    const [rows, columns, density] = [...this._size, this.density()].map((x) => formatValue(x, options))
    let text = `Sparse Matrix [${rows} x ${columns}] density: ${density}\n`
    eachStored(this._columns(), (value, i, j) => {
      text += `\n    (${formatValue(i, options)}, ${formatValue(j, options)}) ==> ${this._values ? formatValue(value, options) : 'X'}`
    })
    return text
  }

  toString(): string {
    return formatValue(this.toArray())
  }

  toJSON(): SparseMatrixData & { mathjs: 'SparseMatrix' } {
    const { _values: values, _index: index, _ptr: ptr, _size: size, _datatype: datatype } = this
    return { mathjs: 'SparseMatrix', values, index, ptr, size, datatype }
  }

  /** The matrix's own arrays. A pattern counts as ones, but refuses if a `method` is named. */
  _columns(method?: string): Columns {
    if (method && !this._values) throw new Error(`Cannot invoke ${method} on a Pattern only matrix`)
    return {
      values: this._values ?? this._index.map(() => 1),
      index: this._index,
      ptr: this._ptr,
      size: this._size,
    }
  }

  /** What the entries that are not stored read as. */
  _zero(): unknown {
    if (!this._datatype) return 0
    const model = this._values?.[0]
    if (isFraction(model) || isComplex(model)) return Reflect.construct(model.constructor, [0])
    return typeof model === 'bigint' ? 0n : integerLike(model, 0)
  }

  _transpose(): SparseMatrix {
    return this._change(transposeColumns, true)
  }

  // The arithmetic is reached through these methods, so that `add` and `multiply` need not bundle it.

  _mapEntries(change: (entry: unknown) => unknown): SparseMatrix {
    return adoptSparse(mapColumns(this._columns(), this._zero(), change))
  }

  /** `fn` between the entries of this matrix and another of its size. With a pattern, the places that it may fill. */
  _merge(other: SparseMatrix, fn: Operation, needsBoth: boolean, kernel?: RowKernel): SparseMatrix {
    if (!(this._values && other._values) && isExactZero(fn(0, 0))) {
      const isFilled: Operation = (x, y) => (needsBoth ? x && y : x || y)
      return patternOf(mergeColumns(this._places(), other._places(), [0, 0], isFilled))
    }
    const a = this._columns()
    const b = other._columns()
    if (kernel && holdsNumbers(a) && holdsNumbers(b) && fn(0, 0) === 0)
      return adoptSparse(mergeNumbers(a, b, kernel))
    return adoptSparse(mergeColumns(a, b, [this._zero(), other._zero()], fn))
  }

  /** The product `x y` of matching sizes, where this matrix is one of the two. */
  _product(x: Collection, y: Collection, ring: Ring): SparseMatrix {
    if (isSparseMatrix(x) && isSparseMatrix(y) && !(x._values && y._values))
      return patternOf(sparseProduct(x._places(), y._places()))
    if (!this._values) throw new Error('Cannot multiply a Pattern only matrix')
    if (ring.isStandard && !isSparseMatrix(y)) {
      const vector = entriesOf(y)
      const product = isNumberRow(vector) && sparseTimesVector(this._columns(), vector)
      if (product) return adoptSparse(product)
    }
    return adoptSparse(multiplyColumns(columnsOf(x), columnsOf(y), ring))
  }

  /** A one for each stored entry. */
  private _places(): Columns<number> {
    return { values: this._index.map(() => 1), index: this._index, ptr: this._ptr, size: this._size }
  }

  private _overwrite(index: Index, replacement: unknown, filler: unknown): this {
    const lists = index._positions(this._size)
    const selected = lists.map((list) => list.length)
    if (selected.includes(0)) return this
    const isBlock =
      isSparseMatrix(replacement) && !index.isScalar() && replacement._size.join() === selected.join()
    const entries = isBlock ? undefined : replacementEntries(index, selected, replacement)
    if (lists.length === 0 || lists.length > 2) throw new DimensionError(lists.length, 2)
    const [rows, columns = [0]] = lists
    if (index.isScalar()) return this.set([rows[0], columns[0]], replacement, filler)
    const own = resizeColumns(this._columns('subset'), grownSize(this._size, [rows, columns]), filler)
    let block: Columns
    if (isBlock) block = replacement._columns()
    else if (isExactZero(replacement)) block = buildColumns(rows.length, columns.length, () => {})
    else
      block = tabulateColumns(rows.length, columns.length, (i, j) =>
        entries ? entries[i * columns.length + j] : replacement,
      )
    return this._become(overwriteColumns(own, rows, columns, block))
  }

  /** The matrix's own arrays, enlarged if the positions lie outside. */
  private _grown(lists: number[][], filler: unknown): Columns {
    const own = this._columns('set')
    const size = grownSize(this._size, lists)
    if (size[0] === own.size[0] && size[1] === own.size[1]) return own
    if (filler != null && !isExactZero(filler)) return resizeColumns(own, size, filler)
    return { ...own, ptr: withEmptyColumns(own.ptr, size[1]), size }
  }

  private _change(change: (own: Columns) => Columns, copy?: boolean): SparseMatrix {
    const changed = change(this._columns())
    if (copy) changed.values = detached(changed.values.slice())
    const result = copy ? adoptSparse(changed, this._datatype) : this
    const isPattern = !this._values
    result._become(changed)
    if (isPattern) result._values = undefined
    return result
  }

  private _become({ values, index, ptr, size }: Columns): this {
    this._values = values
    this._index = index
    this._ptr = ptr
    this._size = size
    return this
  }
}

brand(SparseMatrix, 'SparseMatrix', SPARSE_KEY)
Object.defineProperty(SparseMatrix.prototype, SHARED_AS, { value: 'SparseMatrix', configurable: true })

const patternOf = (columns: Columns): SparseMatrix => adoptSparse({ ...columns, values: undefined })

/** A matrix that takes over fresh compressed columns with ascending rows, without a copy or a check. */
export function adoptSparse({ values, index, ptr, size }: SparseMatrixData, datatype?: string): SparseMatrix {
  const matrix: SparseMatrix = Object.create(SparseMatrix.prototype)
  matrix._values = values
  matrix._index = index
  matrix._ptr = ptr
  matrix._size = size
  matrix._datatype = datatype
  return matrix
}

export interface SparseMatrix extends AddedByProgram {}
