import { brand } from '../../core/classes.js'
import { RANGE_KEY } from '../../core/dispatch/dispatch-key.js'
import { DimensionError } from '../../core/errors.js'
import {
  isAnyRange,
  isCollection,
  isComplex,
  isIndex,
  isMatrix,
  isObject,
  isRange,
  isUnit,
  lazyRangeOf,
} from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Collection, Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { lastOf } from '../../kernels/lists.js'
import { type FormatArgument, formatValue } from '../../scalars/format.js'
import { checkIndex, checkPosition } from '../checks.js'
import { DenseMatrix, type DenseMatrixData } from '../dense/dense-matrix.js'
import { checkedSize, copyNested, entriesOf, entryAt, listOf, reserveSize } from '../dense/nested.js'
import { NestedMatrix } from '../dense/nested-matrix.js'
import type { Linear } from '../entrywise.js'
import type { Matrix } from '../factories/matrix.js'
import { positionsToRead } from '../indexing/dense-subset.js'
import type { Index } from '../indexing/index-class.js'
import type { EntryCallback } from '../matrix.js'
import { lazyVector } from './lazy-vector.js'
import {
  advance,
  inOneType,
  isRangeScalar,
  isZeroStep,
  lifted,
  type RangeAttributes,
  resolveAttributes,
  type ScalarArithmetic,
} from './progression.js'

export type RangeConstructor = typeof Range

export type RangeJSON = RangeAttributes & { mathjs: 'Range' }

/** What a range knows besides its attributes. Comparisons of ranges do not see it. */
export interface Manner {
  /** Whether it stands for a dense vector, as the result of `range()` does, and not for `start:step:end`. */
  readonly listed: boolean
  /** Computes an entry as a dense matrix would have, where `start + i * step` could round otherwise. */
  readonly entry?: (i: number) => unknown
  /** How many operations `entry` goes through. */
  readonly depth: number
}

const UNLISTED: Manner = Object.freeze({ listed: false, depth: 0 })
const LISTED: Manner = Object.freeze({ listed: true, depth: 0 })

/** Past this many operations on an inexact range, computing the entries once is cheaper. */
const MAX_DEPTH = 32

const NUMBER_ARITHMETIC: ScalarArithmetic = {
  add: (x, y) => Number(x) + Number(y),
  subtract: (x, y) => Number(x) - Number(y),
  multiply: (x, y) => Number(x) * Number(y),
  divide: (x, y) => Number(x) / Number(y),
}

function refuse(method: string): never {
  throw new Error(
    `Cannot invoke ${method} on a Range, which is immutable. Use matrix(r) for a copy that can change.`,
  )
}

function isFiniteScalar(x: unknown): boolean {
  if (isUnit(x)) return x.value === null || isFiniteScalar(x.value)
  return isComplex(x)
    ? x.isFinite()
    : isRangeScalar(x) && (typeof x === 'bigint' || Number.isFinite(Number(x)))
}

/** Evenly spaced entries, computed when they are read. Entry i is `start + i * step`. */
export class Range extends NestedMatrix {
  declare readonly isRange: true
  declare readonly start: unknown
  declare readonly step: unknown
  /** The number of entries, which may be Infinity. */
  declare readonly length: number
  declare readonly _manner: Manner

  constructor(attributes?: RangeAttributes)
  constructor(start: unknown, end: unknown, step?: unknown)
  constructor(start?: unknown, end?: unknown, step?: unknown) {
    super()
    const progression = resolveAttributes(this._arithmetic(), isObject(start) ? start : { start, end, step })
    this.start = progression.start
    this.step = progression.step
    this.length = progression.length
    Object.freeze(this)
  }

  /** The class for an instance, whose ranges compute with its scalar functions and give its dense vectors. */
  static _using(
    arithmetic: ScalarArithmetic,
    densePrototype: () => DenseMatrix | undefined,
  ): RangeConstructor {
    class InstanceRange extends Range {
      protected override _arithmetic(): ScalarArithmetic {
        return arithmetic
      }

      protected override _densePrototype(): DenseMatrix | undefined {
        return densePrototype()
      }
    }
    brand(InstanceRange, 'Range', RANGE_KEY)
    Object.defineProperty(InstanceRange, Symbol.hasInstance, { value: isAnyRange })
    // Bound, since programs pass the statics around on their own.
    InstanceRange.parse = Range.parse.bind(InstanceRange)
    InstanceRange.fromJSON = Range.fromJSON.bind(InstanceRange)
    return InstanceRange
  }

  /**
   * Reads `'start:end'` or `'start:step:end'`, and gives null for anything else.
   * @deprecated Use `range(text)`.
   */
  static parse(text: unknown): Range | null {
    const parts = typeof text === 'string' ? text.split(':').map(Number.parseFloat) : []
    if (parts.length < 2 || parts.length > 3 || parts.some(Number.isNaN)) return null
    return new this(parts[0], lastOf(parts), parts.length === 3 ? parts[1] : 1)
  }

  static fromJSON({ start, step, end, length: written }: RangeAttributes): Range {
    // Without a replacer, JSON writes Infinity as null.
    const length = written === null ? Infinity : written
    for (const [field, value] of Object.entries({ start, step: step ?? 1, end: length ?? end })) {
      if (!isRangeScalar(value) && !isCollection(value))
        throw new TypeError(`Invalid Range: "${field}" must be a number`)
    }
    return new this({ start, step, end, length })
  }

  /** One step past the last entry. Undefined if there is no last entry, or the step is zero. */
  get end(): unknown {
    return this.length === Infinity || isZeroStep(this.step) ? undefined : this._at(this.length)
  }

  /** The last entry. Undefined if the range is infinite. */
  get last(): unknown {
    return this.length === Infinity ? undefined : this._at(this.length - 1)
  }

  get _data(): unknown[] {
    return this.toArray()
  }

  get _size(): number[] {
    return this.size()
  }

  get _datatype(): undefined {
    return undefined
  }

  storage(): string {
    return 'range'
  }

  datatype(): undefined {
    return undefined
  }

  override getDataType(): string | undefined {
    if (this._hasVectors()) return super.getDataType()
    return this.length > 0 ? typeName(this.start) : undefined
  }

  create(data: unknown[] | DenseMatrixData, datatype?: string): DenseMatrix {
    return new DenseMatrix(data, datatype)
  }

  createDenseMatrix(source: DenseMatrixData): DenseMatrix {
    return new DenseMatrix(source)
  }

  size(): number[] {
    return this._hasVectors() ? [this.length, ...checkedSize(this._vectorAt(1))] : [this.length]
  }

  get(index: readonly number[]): unknown {
    checkIndex(index, this.size())
    if (index.length === 1) return this._at(index[0])
    const vector = this._vectorAt(index[0])
    return isMatrix(vector) ? vector.get(index.slice(1)) : entryAt(vector, index.slice(1))
  }

  override layer(position: number): unknown {
    checkPosition(position, this.length)
    return this._hasVectors() ? new DenseMatrix(this._vectorAt(position)) : this._at(position)
  }

  subset(index: Index, ...replacement: unknown[]): unknown {
    if (!isIndex(index)) throw new TypeError('Invalid index')
    if (replacement.length > 0) refuse('subset with a replacement')
    if (this._hasVectors()) {
      const rank = this.size().length
      if (index._dimensions.length !== rank) throw new DimensionError(index._dimensions.length, rank)
      return index.isScalar() ? this.get(index.toArray() as number[]) : new DenseMatrix(this).subset(index)
    }
    const [part] = index._dimensions
    if (index._dimensions.length === 1 && isRange(part) && part.length > 1 && this._isExact()) {
      for (const position of [part.start, part.last ?? part.start]) checkPosition(position, this.length)
      const step = Number(this.step) * Number(part.step)
      if (part.length <= this.length)
        return this._with(this._at(Number(part.start)), step, part.length, true)._shown()
    }
    const data = positionsToRead(index, [this.length])[0].map((position) => this._at(position))
    return index._dropsDimension(0) ? data[0] : new DenseMatrix({ data, size: [data.length] })
  }

  set(): never {
    refuse('set')
  }

  swapRows(): never {
    refuse('swapRows')
  }

  resize(size: Collection, defaultValue?: unknown, copy?: boolean): Matrix {
    return copy ? new DenseMatrix(this).resize(size, defaultValue) : refuse('resize')
  }

  reshape(size: readonly number[], copy?: boolean): Matrix {
    return copy ? new DenseMatrix(this).reshape(size) : refuse('reshape')
  }

  /** The smallest entry of a real range, if there is one. */
  min(): unknown {
    return this.length === 0 ? undefined : this._descends() ? (this.last ?? -Infinity) : this.start
  }

  /** The largest entry of a real range, if there is one. */
  max(): unknown {
    if (this.length === 0) return undefined
    return this._descends() || isZeroStep(this.step) ? this.start : (this.last ?? Infinity)
  }

  /** A range that was made with `new` maps to a plain array, as in mathjs. */
  override map(callback: EntryCallback<unknown>): Matrix {
    const mapped = super.map(callback)
    return this._manner.listed ? mapped : (mapped.valueOf() as unknown as Matrix)
  }

  clone(): Range {
    return this._inManner(this._manner)
  }

  toArray(): unknown[] {
    const { start, step, length } = this
    if (typeof start === 'number' && typeof step === 'number' && !this._manner.entry) {
      reserveSize([length])
      const numbers: number[] = new Array(length)
      for (let i = 0; i < length; i++) numbers[i] = i === 0 ? start : start + i * step
      return numbers
    }
    reserveSize(this.size())
    const hasVectors = this._hasVectors()
    return listOf(length, (i) => {
      spend(100)
      return hasVectors ? copyNested(entriesOf(this._vectorAt(i))) : this._at(i)
    })
  }

  valueOf(): unknown[] {
    return this.toArray()
  }

  override format(options?: FormatArgument): string {
    const { start, step, length, end } = this
    if (length !== Infinity && (this._manner.listed || end === undefined || this._hasVectors()))
      return super.format(options)
    const bound = end ?? (this._descends() ? -Infinity : Infinity)
    const parts =
      isRangeScalar(step) && !isComplex(step) && !isUnit(step) && Number(step) === 1
        ? [start, bound]
        : [start, step, bound]
    return parts.map((part) => formatValue(part, options)).join(':')
  }

  toJSON(): RangeJSON {
    const { start, step, length, end } = this
    if (end !== undefined) return { mathjs: 'Range', start, end, step }
    return { mathjs: 'Range', start, step, length }
  }

  /** Entry i, without a check of its bounds. */
  _at(i: number): unknown {
    const { entry } = this._manner
    return entry ? entry(i) : advance(this._arithmetic(), this.start, this.step, i)
  }

  /** Another range of the same instance. */
  _with(start: unknown, step: unknown, length: number, listed: boolean = this._manner.listed): Range {
    const manner = listed ? LISTED : UNLISTED
    const prototype = Object.getPrototypeOf(this)
    if (typeof start === 'number' && typeof step === 'number')
      return rangeOf(prototype, start, step, length, manner)
    const own = resolveAttributes(this._arithmetic(), { start, step, length })
    return rangeOf(prototype, own.start, own.step, length, manner)
  }

  /** The dense vector that stands for this range. */
  _listed(): Matrix {
    return this._inManner(LISTED)._shown()
  }

  /** The range as a program gets it. No dense vector is infinite. */
  _shown(): Matrix {
    return this._manner.listed && this.length < Infinity ? lazyVector(this, this._densePrototype()) : this
  }

  /** `fn(this, other)`, or `fn(other, this)` if `flipped`, as a range. Undefined where that is no range. */
  _combine(kind: Linear, fn: Operation, other: unknown, flipped: boolean): Matrix | undefined {
    const isSum = kind === 'add' || kind === 'subtract'
    const partner = lazyRangeOf(other)
    if (partner ? !isSum || !this._pairsWith(partner) : !isFiniteScalar(other)) return undefined
    if (kind === 'divide' && (flipped || isZeroStep(other) || typeof this.start === 'bigint'))
      return undefined
    const depth = 1 + this._manner.depth + (partner?._manner.depth ?? 0)
    const length = Math.min(this.length, partner?.length ?? Infinity)
    if (length === 0 || (depth > MAX_DEPTH && length !== Infinity)) return undefined

    const apply = (x: unknown, y: unknown): unknown => (flipped ? lifted(fn, y, x) : lifted(fn, x, y))
    const entry = (i: number): unknown => apply(this._at(i), partner ? partner._at(i) : other)
    const math = this._arithmetic()
    let { step } = this
    if (partner || !isSum) step = apply(step, partner ? partner.step : other)
    else if (flipped && kind === 'subtract')
      step = lifted(math.subtract, lifted(math.subtract, step, step), step)
    const result = this._with(...inOneType(math, entry(0), step), length)
    const isExact =
      this._isExact() && result._isExact() && (partner ? partner._isExact() : Number.isInteger(other))
    // Multiplying 0 by a negative number gives -0, which only the entry by entry way reproduces.
    const keepsSigns = isSum || (kind === 'multiply' && Number(other) > 0)
    if ((isExact && keepsSigns) || depth > MAX_DEPTH) return result._shown()
    return result._inManner({ listed: this._manner.listed, entry, depth })._shown()
  }

  /** Whether all entries are `start + i * step`, and integers that a number holds exactly. */
  _isExact(): boolean {
    return !this._manner.entry && [this.start, this.step, this.last ?? 0].every(Number.isSafeInteger)
  }

  protected _arithmetic(): ScalarArithmetic {
    return NUMBER_ARITHMETIC
  }

  protected _densePrototype(): DenseMatrix | undefined {
    return undefined
  }

  private _inManner(manner: Manner): Range {
    return rangeOf(Object.getPrototypeOf(this), this.start, this.step, this.length, manner)
  }

  /** Ranges that stand for dense vectors combine only at equal lengths. Others stop with the shorter. */
  private _pairsWith(other: Range): boolean {
    if (this._hasVectors() || other._hasVectors()) return false
    const isOpen = ({ length, _manner }: Range): boolean => length === Infinity || !_manner.listed
    return this.length === other.length || isOpen(this) || isOpen(other)
  }

  private _descends(): boolean {
    return Number(isUnit(this.step) ? this.step.value : this.step) < 0
  }

  private _hasVectors(): boolean {
    return typeof this.start === 'object' || typeof this.step === 'object'
      ? isCollection(this.start) || isCollection(this.step)
      : false
  }

  /** Entry i of a range of vectors. A scalar start is stretched to the size of the step. */
  private _vectorAt(i: number): Collection {
    const entry = this._at(i)
    return (i === 0 ? lifted((part) => part, entry, this.step) : entry) as Collection
  }
}

/** What `range()` gives for numbers, where `prototype` is that of an instance's ranges. */
export const numberVector = (prototype: Range, start: number, step: number, length: number): Matrix =>
  rangeOf(prototype, start, step, length, LISTED)._shown()

/** A range from attributes that need no check. */
function rangeOf(prototype: Range, start: unknown, step: unknown, length: number, manner: Manner): Range {
  const range = Object.create(prototype)
  range.start = start
  range.step = step
  range.length = length
  // No program sees a range that stands behind a vector, so there is nothing to hide or to freeze.
  if (manner.listed && length < Infinity) {
    range._manner = manner
    return range
  }
  if (manner !== UNLISTED) Object.defineProperty(range, '_manner', { value: manner })
  return Object.freeze(range)
}

brand(Range, 'Range', RANGE_KEY)
// It can be read as a dense matrix. A copy of its enumerable fields has the manner of a new range.
Object.assign(Range.prototype, { isDenseMatrix: true, start: undefined, step: undefined, length: undefined })
Object.defineProperty(Range.prototype, '_manner', { value: UNLISTED, writable: true })
