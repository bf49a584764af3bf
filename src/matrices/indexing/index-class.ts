import { brand } from '../../core/classes.js'
import { INDEX_KEY } from '../../core/dispatch/dispatch-key.js'
import { DimensionError } from '../../core/errors.js'
import { isCollection, lazyRangeOf } from '../../core/is.js'
import { checked, list } from '../../core/json-fields.js'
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

function isMask(value: unknown): boolean {
  if (!isCollection(value) || lazyRangeOf(value)) return false
  const entries = entriesOf(value)
  return entries.length > 0 && entries.every((entry) => typeof entry === 'boolean')
}

function toDimension(value: unknown, origin: number): Dimension {
  if (typeof value === 'number') return value - origin
  if (typeof value === 'string') return value
  const range = lazyRangeOf(value)
  if (range) {
    const [start, step] = [plainNumber(range.start), plainNumber(range.step)]
    if (typeof start !== 'number' || typeof step !== 'number') notIntegers()
    if (range.length > 0 && !(isInteger(start) && (isInteger(step) || range.length === 1))) notIntegers()
    return range._with(start - origin, step, range.length, false)
  }
  if (isCollection(value)) {
    const data = isMask(value)
      ? entriesOf(value).flatMap((chosen, position) => (chosen ? [position] : []))
      : entriesOf(value)
          .map(plainNumber)
          .map((entry) => (isInteger(entry) ? entry - origin : notIntegers()))
    return new ImmutableDenseMatrix({ data, size: [data.length] })
  }
  const position = plainNumber(value)
  if (typeof position === 'number') return position - origin
  throw new TypeError('Dimension must be an Array, Matrix, number, bigint, string, or Range')
}

/** The positions of `'start:end'` or `'start:step:end'`, where a missing bound is the edge of the dimension. */
function positionsOfText(text: string, length: number, origin: number): number[] {
  const [, from, by = '1', to] = RANGE_TEXT.exec(text) ?? []
  if (from === undefined) throw new TypeError(`Index must be an integer (value: ${text})`)
  const step = Number(by)
  const start = from ? Number(from) - origin : step > 0 ? 0 : length - 1
  if (!to) return new Range(start, step > 0 ? length : -1, step).toArray() as number[]
  return new Range(
    origin ? { start, step, last: Number(to) - origin } : { start, step, end: Number(to) },
  ).toArray() as number[]
}

/** A selection of entries, with one part for each dimension. */
export class Index {
  declare readonly isIndex: true
  declare readonly type: string
  _dimensions: Dimension[]
  /** The length of each dimension that was given as a list of booleans. */
  _sourceSize: (number | null)[]
  /** Set where ranges in text count from 1 and include their end, as in expressions. */
  declare _oneBased?: true
  /** Set under `legacySubset`, where all dimensions stay unless one entry is selected. */
  declare _keepsDimensions?: true

  constructor(...dimensions: unknown[]) {
    this._dimensions = dimensions.map((dimension) => toDimension(dimension, 0))
    this._sourceSize = dimensions.map((part) =>
      isCollection(part) && isMask(part) ? entriesOf(part).length : null,
    )
  }

  static create(dimensions: unknown[]): Index {
    return new Index(...dimensions)
  }

  static fromJSON(json: { dimensions: unknown[] }): Index {
    const { dimensions } = checked('Index', json, { dimensions: list })
    if (!Array.isArray(dimensions)) throw new TypeError('Invalid Index: "dimensions" must be an array')
    return new Index(...dimensions)
  }

  /** From positions as expressions write them. */
  static _fromOneBased(dimensions: unknown[]): Index {
    const index = new Index()
    for (const part of dimensions) {
      index._dimensions.push(toDimension(part, 1))
      index._sourceSize.push(isCollection(part) && isMask(part) ? entriesOf(part).length : null)
      if (typeof part === 'string' && RANGE_TEXT.test(part)) index._oneBased = true
    }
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
