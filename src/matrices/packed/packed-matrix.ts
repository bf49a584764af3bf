import { brand } from '../../core/classes.js'
import { PACKED_KEY } from '../../core/dispatch/dispatch-key.js'
import { isFloat64Array } from '../../core/dispatch/typed-array.js'
import { SHARED_AS } from '../../core/instance/claim.js'
import { isCollection, isMatrix, isPackedMatrix, isSparseMatrix } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Matrix as AnyMatrix, Collection, MathArray, Operation } from '../../core/types.js'
import { paced, spend } from '../../kernels/budget.js'
import { type FormatArgument, formatValue } from '../../scalars/format.js'
import {
  checkIndex,
  checkPosition,
  checkSubsetArguments,
  checkTwoDimensional,
  isInteger,
  showList,
  toSize,
} from '../checks.js'
import { DenseMatrix, type DenseMatrixData } from '../dense/dense-matrix.js'
import {
  checkedSize,
  countOf,
  entriesOf,
  flattened,
  isSameSize,
  listOf,
  reserveSize,
} from '../dense/nested.js'
import { broadcastSize } from '../entrywise.js'
import type { AddedByProgram } from '../factories/matrix.js'
import { grownSize } from '../indexing/dense-subset.js'
import type { Index } from '../indexing/index-class.js'
import { diagonalOf, planDiagonal, sizeForReshape } from '../layout.js'
import { type EntryCallback, Matrix, type MatrixEntry, type Packing } from '../matrix.js'
import { adaptCallback, takesValueOnly } from '../visit.js'
import {
  allocated,
  checkDouble,
  copied,
  type Flat,
  indexAt,
  mapped,
  nested,
  packed,
  unpacked,
} from './flat.js'
import { combined } from './pairs.js'
import { firstPositions, gathered, grownFlat, readPart, resizedFlat, writePart } from './parts.js'
import { repacked } from './results.js'
import { type PackedMatrixJSON, restored, storedValues } from './stored.js'

/** The entries of a collection, if they are all numbers. Those of a packed matrix are not copied. */
function flatOf(collection: Collection): Flat | undefined {
  const size = checkedSize(collection)
  const values = isPackedMatrix(collection)
    ? collection.toFloat64Array()
    : packed(entriesOf(collection), size)
  return values && { values, size }
}

function copyOf(source: Collection): Flat {
  const flat = flatOf(source)
  if (flat) return isPackedMatrix(source) ? { values: copied(flat.values), size: flat.size } : flat
  // Its rows may be matrices or typed arrays, or else an entry is at fault.
  const dense = new DenseMatrix(source)
  for (const entry of flattened(dense._data)) checkDouble(entry)
  const size = checkedSize(dense._data)
  return { values: packed(dense._data, size) ?? allocated(size), size }
}

function shared({ values, size: given }: Flat): Flat {
  const size = toSize(given)
  if (size.length > 0 && countOf(size) === values.length) return { values, size }
  throw new RangeError(`The size ${showList(size)} does not fit an array of length ${values.length}`)
}

/** A matrix of doubles, of any number of dimensions, in one Float64Array, row by row. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: a program puts what it declares on the prototype
export class PackedMatrix extends Matrix implements Packing {
  declare readonly isPackedMatrix: true
  declare _values: Float64Array
  declare _size: number[]
  declare _datatype: string | undefined

  /** An array or matrix is copied. The `values` of a `{ values, size }` are shared. */
  constructor(source: Collection | Flat = [], datatype?: string) {
    super()
    if (datatype && datatype !== 'number')
      throw new TypeError(
        `The datatype of a packed matrix must be "number" (got ${JSON.stringify(datatype)})`,
      )
    if (!isCollection(source) && !isFloat64Array(source?.values))
      throw new TypeError(`Unsupported type of data (${typeName(source)})`)
    this._become(isCollection(source) ? copyOf(source) : shared(source))
    this._datatype = datatype ?? undefined
  }

  static fromJSON(json: PackedMatrixJSON): PackedMatrix {
    return new PackedMatrix(restored(json), json.datatype)
  }

  /** A matrix with `value`, or the entries of a vector, on the diagonal `k` places above the main one. */
  static diagonal(size: readonly unknown[], value: unknown, k?: unknown): PackedMatrix {
    const plan = planDiagonal(size, value, k)
    const matrix = new PackedMatrix({ values: allocated(plan.size), size: plan.size })
    for (let i = 0; i < plan.length; i++) matrix.set([plan.row + i, plan.column + i], plan.entry(i))
    return matrix
  }

  storage(): string {
    return 'packed'
  }

  datatype(): string | undefined {
    return this._datatype
  }

  getDataType(): string | undefined {
    return this._size.includes(0) ? undefined : 'number'
  }

  create(data: unknown[] | DenseMatrixData, datatype?: string): AnyMatrix {
    return this._packing(new DenseMatrix(data, datatype))
  }

  createDenseMatrix(source: DenseMatrixData): DenseMatrix {
    return new DenseMatrix(source)
  }

  size(): number[] {
    return this._size.slice()
  }

  /** The matrix's own array, so a change to either shows in both. */
  override toFloat64Array(): Float64Array {
    if (this._values.length === countOf(this._size)) return this._values
    throw new TypeError('The buffer of this packed matrix has been detached or resized')
  }

  get(index: readonly number[]): number {
    checkIndex(index, this._size)
    return this.toFloat64Array()[this._placeOf(index)]
  }

  set(index: readonly number[], value: unknown, defaultValue?: unknown): this {
    if (!Array.isArray(index)) throw new TypeError('Array expected')
    checkDouble(value)
    const size = this._size
    const isInside = (i: unknown, depth: number): boolean => isInteger(i) && i >= 0 && i < size[depth]
    if (index.length !== size.length || !index.every(isInside)) {
      const lists = index.map((position) => [position])
      this._become(grownFlat(this._flat(), grownSize(size, lists), defaultValue))
    }
    this.toFloat64Array()[this._placeOf(index)] = value
    return this
  }

  subset(index: Index, ...replacement: [value?: unknown, defaultValue?: unknown]): unknown {
    checkSubsetArguments(index, replacement)
    const [value, filler] = replacement
    const parts = index._dimensions
    if (parts.every((part) => typeof part === 'number')) {
      if (replacement.length === 0) return this.get(parts)
      if (typeof value === 'number') return this.set(parts, value, filler)
    }
    if (replacement.length > 0) return this._become(writePart(this._flat(), index, value, filler))
    const { values, size } = readPart(this._flat(), index)
    return size.length > 0 ? this._with(values, size) : values[0]
  }

  layer(position: number): unknown {
    const [length, ...size] = this._size
    checkPosition(position, length)
    const count = countOf(size)
    const layer = this.toFloat64Array().subarray(position * count, (position + 1) * count)
    return size.length > 0 ? this._with(copied(layer), size) : layer[0]
  }

  /** Each row as a matrix of one row. */
  rows(): PackedMatrix[] {
    return this._lines(0)
  }

  /** Each column as a matrix of one column. */
  columns(): PackedMatrix[] {
    return this._lines(1)
  }

  diagonal(k?: unknown): PackedMatrix {
    checkTwoDimensional(this._size)
    const { row, column, length } = diagonalOf(this._size, k)
    const values = this.toFloat64Array()
    const entries = allocated([length]).map((_, i) => values[(row + i) * this._size[1] + column + i])
    return this._with(entries, [length])
  }

  resize(size: Collection, defaultValue?: unknown, copy?: boolean): AnyMatrix {
    const lengths = toSize(size)
    if (lengths.length === 0) throw new Error('Resizing to scalar is not supported')
    if (copy && defaultValue !== undefined && typeof defaultValue !== 'number')
      return this._packing(new DenseMatrix(this).resize(lengths, defaultValue))
    const own = this._flat()
    if (!copy && String(lengths) === String(own.size)) return this
    const changed = resizedFlat(own, lengths, defaultValue)
    return copy ? this._with(changed.values, lengths) : this._become(changed)
  }

  reshape(wanted: readonly number[], copy?: boolean): PackedMatrix {
    const values = this.toFloat64Array()
    const size = sizeForReshape(wanted, values.length)
    return copy ? this._with(copied(values), size) : this._become({ values, size })
  }

  swapRows(i: number, j: number): this {
    if (!Number.isInteger(i) || !Number.isInteger(j)) throw new Error('Row index must be positive integers')
    checkTwoDimensional(this._size)
    const [rows, columns] = this._size
    const [first, second] = [i, j].map((row) => {
      checkPosition(row, rows)
      return this.toFloat64Array().subarray(row * columns, (row + 1) * columns)
    })
    const held = copied(first)
    first.set(second)
    second.set(held)
    return this
  }

  map(callback: EntryCallback<unknown>): AnyMatrix {
    const { values, size } = this._flat()
    return this._from(mapped(values, this._visitor(callback, 'map')), size)
  }

  forEach(callback: EntryCallback<void>): void {
    const visit = this._visitor(callback, 'forEach')
    const values = this.toFloat64Array()
    for (let place = 0; place < values.length; place++) {
      spend(1)
      visit(values[place])
    }
  }

  *[Symbol.iterator](): Generator<MatrixEntry> {
    const { values, size } = this._flat()
    for (let place = 0; place < values.length; place++)
      yield { value: values[place], index: indexAt(place, size) }
  }

  clone(): PackedMatrix {
    return this._with(copied(this.toFloat64Array()), this.size())
  }

  toArray(): MathArray<number> {
    return unpacked(this._flat()) as MathArray<number>
  }

  /** A copy, as from `toArray()`: there are no nested arrays to hand out. */
  valueOf(): MathArray<number> {
    return this.toArray()
  }

  format(options?: FormatArgument): string {
    return formatValue(this.toArray(), options)
  }

  toString(): string {
    return this.format()
  }

  toJSON(): PackedMatrixJSON & { mathjs: string } {
    const values = storedValues(this.toFloat64Array())
    return { mathjs: this.type, values, size: this.size(), datatype: this._datatype }
  }

  _with(values: Float64Array, size: number[]): PackedMatrix {
    const matrix: PackedMatrix = Object.create(Object.getPrototypeOf(this))
    matrix._values = values
    matrix._size = size
    matrix._datatype = this._datatype
    return matrix
  }

  _doublesOf(other: Collection): Float64Array | undefined {
    return isSparseMatrix(other) ? undefined : flatOf(other)?.values
  }

  _holds(value: unknown): boolean {
    if (!isCollection(value)) return typeof value === 'number'
    if (isMatrix(value)) return value.size().includes(0) || value.getDataType() === 'number'
    return value.every((entry) => this._holds(entry))
  }

  _mapEntries(change: (entry: unknown) => unknown): AnyMatrix {
    const { values, size } = this._flat()
    return this._from(mapped(values, paced(change)), size)
  }

  _combine(x: unknown, y: unknown, fn: Operation): AnyMatrix | undefined {
    const [left, right] = [x, y].map((operand) => {
      if (typeof operand === 'number') return { values: Float64Array.of(operand), size: [] }
      return isCollection(operand) && !isSparseMatrix(operand) ? flatOf(operand) : undefined
    })
    if (!left?.values.length || !right?.values.length) return undefined
    const isAligned = right.size.length === 0 || isSameSize(left.size, right.size)
    const size = isAligned ? left.size : broadcastSize(left.size, right.size)
    return this._from(combined(left, right, size, fn), size)
  }

  _repack(result: unknown, name: string, args: readonly unknown[]): unknown {
    return repacked(result, name, args, (dense) => this._packing(dense))
  }

  private _flat(): Flat {
    return { values: this.toFloat64Array(), size: this.size() }
  }

  private _placeOf(index: readonly number[]): number {
    let place = 0
    for (let depth = 0; depth < index.length; depth++) place = place * this._size[depth] + index[depth]
    return place
  }

  private _become({ values, size }: Flat): this {
    this._values = values
    this._size = size
    return this
  }

  /** A matrix of entries in the flat order: packed if they are in a typed array, and otherwise dense. */
  private _from(entries: Float64Array | unknown[], size: number[]): AnyMatrix {
    if (!Array.isArray(entries)) return this._with(entries, size)
    const data = nested(size, (start) => entries.slice(start, start + size[size.length - 1]))
    return this.createDenseMatrix({ data, size })
  }

  /** A packed copy if all entries are numbers, and otherwise the matrix itself. */
  private _packing(dense: DenseMatrix): AnyMatrix {
    const values = packed(dense._data, dense._size)
    return values ? this._with(values, dense.size()) : dense
  }

  /** A function to call on each entry in turn. */
  private _visitor(callback: EntryCallback<unknown>, caller: string): (value: number) => unknown {
    const visit = adaptCallback(callback, caller)
    if (takesValueOnly(visit)) return visit
    const size = this.size()
    let place = 0
    return (value) => visit(value, indexAt(place++, size), this)
  }

  private _lines(depth: number): PackedMatrix[] {
    const own = this._flat()
    if (own.size.length !== 2) throw new TypeError('Rows can only be returned for a 2D matrix.')
    reserveSize([own.size[depth], 0])
    const across = firstPositions(own.size[depth] && own.size[1 - depth])
    return listOf(own.size[depth], (k) => {
      const lists = depth === 0 ? [[k], across] : [across, [k]]
      return this._with(gathered(own, lists), [lists[0].length, lists[1].length])
    })
  }
}

export interface PackedMatrix extends AddedByProgram {}

brand(PackedMatrix, 'PackedMatrix', PACKED_KEY)
Object.defineProperty(PackedMatrix.prototype, SHARED_AS, { value: 'PackedMatrix', configurable: true })
