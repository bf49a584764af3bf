import { brand } from '../core/classes.js'
import { INDEX_KEY } from '../core/dispatch-key.js'
import { isBigNumber, isCollection, isFraction } from '../core/is.js'
import { entriesOf } from './nested.js'

/** One position, a list of positions, or the name of a property. */
export type Dimension = number | number[] | string

function toPosition(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint' || isBigNumber(value) || isFraction(value))
    return Number(value)
  throw new TypeError('Dimension must be an Array, Matrix, number, bigint, string, or Range')
}

/** A list of booleans selects the positions where it is true. */
function toDimension(value: unknown, origin: number): Dimension {
  if (typeof value === 'string') return value
  if (!isCollection(value)) return toPosition(value) - origin
  const entries = entriesOf(value)
  if (entries.length > 0 && entries.every((entry) => typeof entry === 'boolean')) {
    return entries.flatMap((chosen, position) => (chosen ? [position] : []))
  }
  return entries.map((entry) => toPosition(entry) - origin)
}

/** A selection of entries, with one part for each dimension. */
export class Index {
  declare readonly isIndex: true
  _dimensions: Dimension[]

  constructor(...dimensions: unknown[]) {
    this._dimensions = dimensions.map((dimension) => toDimension(dimension, 0))
  }

  /** From positions as expressions write them. */
  static _fromOneBased(dimensions: unknown[]): Index {
    return new Index(...dimensions.map((dimension) => toDimension(dimension, 1)))
  }

  size(): number[] {
    return this._dimensions.map((dimension) => (Array.isArray(dimension) ? dimension.length : 1))
  }

  dimension(depth: number): Dimension | null {
    return this._dimensions[depth] ?? null
  }

  isScalar(): boolean {
    return !this._dimensions.some(Array.isArray)
  }

  isObjectProperty(): boolean {
    return this.getObjectProperty() !== null
  }

  getObjectProperty(): string | null {
    const [first] = this._dimensions
    return this._dimensions.length === 1 && typeof first === 'string' ? first : null
  }

  _positions(): number[][] {
    return this._dimensions.map((dimension) => {
      if (typeof dimension === 'string') throw new TypeError(`Index must be an integer (value: ${dimension})`)
      return Array.isArray(dimension) ? dimension : [dimension]
    })
  }

  _dropsDimension(depth: number): boolean {
    return !Array.isArray(this._dimensions[depth])
  }
}

brand(Index, 'Index', INDEX_KEY)
