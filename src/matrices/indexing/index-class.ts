import { brand } from '../../core/classes.js'
import { INDEX_KEY } from '../../core/dispatch/dispatch-key.js'
import { DimensionError } from '../../core/errors.js'
import { isCollection, lazyRangeOf } from '../../core/is.js'
import { checked, list } from '../../core/json-fields.js'
import { reserve } from '../../kernels/budget.js'
import { itemAt } from '../../kernels/lists.js'
import { isInteger, plainNumber } from '../checks.js'
import { ImmutableDenseMatrix } from '../dense/immutable-dense-matrix.js'
import { entriesOf } from '../dense/nested.js'
import { Range } from '../range/range.js'

/** One position, several positions, or text: the name of a property, or a range such as `'2:'`. */
export type Dimension = number | Range | ImmutableDenseMatrix | string

const RANGE_TEXT = /^\s*(\d*)\s*:(?:\s*(-?\d+)\s*:)?\s*(-?\d*)\s*$/

function notIntegers(): never {
  throw new TypeError('Index parameters must be positive integer numbers')
}

function toPosition(value: unknown): number {
  const position = plainNumber(value)
  return isInteger(position) ? position : notIntegers()
}

/** The length of a list of booleans, and null for anything else. */
function maskLength(value: unknown): number | null {
  if (!isCollection(value)) return null
  const entries = entriesOf(value)
  const isMask =
    typeof itemAt(entries, 0) === 'boolean' && entries.every((entry) => typeof entry === 'boolean')
  return isMask ? entries.length : null
}

function toPositionRange(range: Range, origin: number): Range {
  const start = plainNumber(range.start)
  const step = plainNumber(range.step)
  if (typeof start !== 'number' || typeof step !== 'number') notIntegers()
  if (range.length > 0 && !(isInteger(start) && (isInteger(step) || range.length === 1))) notIntegers()
  return range._with(start - origin, step, range.length, false)
}

function toDimension(value: unknown, origin: number): Dimension {
  if (typeof value === 'string') return value
  if (isCollection(value)) {
    const data = maskLength(value)
      ? entriesOf(value).flatMap((chosen, position) => (chosen ? [position] : []))
      : entriesOf(value).map((entry) => toPosition(entry) - origin)
    return new ImmutableDenseMatrix({ data, size: [data.length] })
  }
  const position = plainNumber(value)
  if (typeof position === 'number') return position - origin
  throw new TypeError('Dimension must be an Array, Matrix, number, bigint, string, or Range')
}

function runOf(length: number): number[] {
  reserve(length)
  const positions: number[] = new Array(length)
  for (let i = 0; i < length; i++) positions[i] = i
  return positions
}

/** The positions of `'start:end'` or `'start:step:end'`, where a missing bound is the edge of the dimension. */
function positionsOfText(text: string, length: number, origin: number): number[] {
  if (text === ':') return runOf(length)
  const [, from, by = '1', to] = RANGE_TEXT.exec(text) ?? []
  if (from === undefined) throw new TypeError(`Index must be an integer (value: ${text})`)
  const step = Number(by)
  const start = from ? Number(from) - origin : step > 0 ? 0 : length - 1
  if (!to) return new Range(start, step > 0 ? length : -1, step).toArray() as number[]
  return new Range(
    origin ? { start, step, last: Number(to) - origin } : { start, step, end: Number(to) },
  ).toArray() as number[]
}

function select(index: Index, dimensions: unknown[], origin: number): Index {
  const parts: Dimension[] = new Array(dimensions.length)
  const masks: (number | null)[] = new Array(dimensions.length)
  for (let depth = 0; depth < dimensions.length; depth++) {
    const part = dimensions[depth]
    const range = typeof part === 'object' && lazyRangeOf(part)
    if (range) parts[depth] = toPositionRange(range, origin)
    else parts[depth] = typeof part === 'number' ? part - origin : toDimension(part, origin)
    masks[depth] = range || typeof part === 'number' ? null : maskLength(part)
  }
  index._dimensions = parts
  index._sourceSize = masks
  return index
}

/** A selection of entries, with one part for each dimension. */
export class Index {
  declare readonly isIndex: true
  declare readonly type: string
  declare _dimensions: Dimension[]
  /** The length of each dimension that was given as a list of booleans. */
  declare _sourceSize: (number | null)[]
  /** Set where ranges in text count from 1 and include their end, as in expressions. */
  declare _oneBased?: true
  /** Set under `legacySubset`, where all dimensions stay unless one entry is selected. */
  declare _keepsDimensions?: true

  constructor(...dimensions: unknown[]) {
    select(this, dimensions, 0)
  }

  static create(dimensions: unknown[]): Index {
    return new Index(...dimensions)
  }

  /** The same, without the cost of spreading the list. */
  static _of(dimensions: unknown[], origin = 0): Index {
    return select(Object.create(Index.prototype), dimensions, origin)
  }

  static fromJSON(json: { dimensions: unknown[] }): Index {
    const { dimensions } = checked('Index', json, { dimensions: list })
    if (!Array.isArray(dimensions)) throw new TypeError('Invalid Index: "dimensions" must be an array')
    return new Index(...dimensions)
  }

  /** From positions as expressions write them. */
  static _fromOneBased(dimensions: unknown[]): Index {
    const index = Index._of(dimensions, 1)
    if (dimensions.some((part) => typeof part === 'string' && RANGE_TEXT.test(part))) index._oneBased = true
    return index
  }

  clone(): Index {
    return Object.assign(new Index(), this, {
      _dimensions: this._dimensions.map((part) => (typeof part === 'object' ? part.clone() : part)),
      _sourceSize: [...this._sourceSize],
    })
  }

  size(): number[] {
    return this._dimensions.map((dimension) => (typeof dimension === 'object' ? dimension.size()[0] : 1))
  }

  min(): unknown[] {
    return this._dimensions.map((dimension) => (typeof dimension === 'object' ? dimension.min() : dimension))
  }

  max(): unknown[] {
    return this._dimensions.map((dimension) => (typeof dimension === 'object' ? dimension.max() : dimension))
  }

  dimension(depth: number): Dimension | null {
    return (typeof depth === 'number' ? this._dimensions[depth] : null) ?? null
  }

  forEach(callback: (dimension: Dimension, depth: number, index: Index) => void): void {
    for (const [depth, dimension] of this._dimensions.entries()) callback(dimension, depth, this)
  }

  /** Whether the index selects one entry. */
  isScalar(): boolean {
    return this._dimensions.every(
      (part) => typeof part === 'number' || (typeof part === 'string' && !RANGE_TEXT.test(part)),
    )
  }

  isObjectProperty(): boolean {
    return this.getObjectProperty() !== null
  }

  getObjectProperty(): string | null {
    const [first] = this._dimensions
    return this._dimensions.length === 1 && typeof first === 'string' ? first : null
  }

  toArray(): unknown[] {
    return this._dimensions.map((dimension) =>
      typeof dimension === 'object' ? dimension.toArray() : dimension,
    )
  }

  valueOf(): unknown[] {
    return this.toArray()
  }

  toString(): string {
    return `[${this._dimensions.map((part) => (typeof part === 'string' ? JSON.stringify(part) : part.toString())).join(', ')}]`
  }

  toJSON(): { mathjs: 'Index'; dimensions: Dimension[] } {
    return { mathjs: 'Index', dimensions: this._dimensions }
  }

  /** The positions in each dimension of a collection of the given size. */
  _positions(size: readonly number[]): number[][] {
    return this._dimensions.map((dimension, depth) => {
      if (typeof dimension === 'number') return [dimension]
      if (typeof dimension === 'string')
        return positionsOfText(dimension, size[depth] ?? 0, this._oneBased ? 1 : 0)
      const masked = this._sourceSize[depth]
      if (masked !== null && depth < size.length && masked !== size[depth])
        throw new DimensionError(masked, size[depth])
      return dimension.valueOf() as number[]
    })
  }

  /** Whether reading gives an entry rather than a collection. */
  _readsOneEntry(): boolean {
    if (!this._keepsDimensions) return this.isScalar()
    return this._dimensions.every(
      (part) => typeof part === 'number' || (typeof part === 'object' && part.size()[0] === 1),
    )
  }

  _dropsDimension(depth: number): boolean {
    return this._keepsDimensions ? this._readsOneEntry() : typeof this._dimensions[depth] === 'number'
  }

  /** This index, as it reads under the given `legacySubset`. */
  _under(legacySubset: boolean): Index {
    return legacySubset ? Object.assign(this.clone(), { _keepsDimensions: true }) : this
  }
}

brand(Index, 'Index', INDEX_KEY)
