/**
 * What `range()` and `a:b` return. In mathjs that is a dense vector, which programs change, copy field by field and
 * compare by prototype. So this is a DenseMatrix too, whose `_data` is computed when it is first asked for.
 */

import { DenseMatrix } from '../dense/dense-matrix.js'
import { Matrix } from '../matrix.js'
import type { Range } from './range.js'

/** The range that a vector was made from, and its entries once they exist. */
export interface Origin {
  readonly range: Range
  data: unknown[] | undefined
}

interface LazyVector {
  _origin: Origin
}

const DATA: PropertyDescriptor & ThisType<LazyVector> = {
  enumerable: true,
  configurable: true,
  get() {
    this._origin.data ??= this._origin.range.toArray()
    return this._origin.data
  },
  set(data: unknown[]) {
    this._origin.data = data
  },
}

/** What the vector has of a Range. */
const ATTRIBUTES: Record<string, (range: Range) => unknown> = {
  isRange: () => true,
  start: (range) => range.start,
  step: (range) => range.step,
  length: (range) => range.length,
  end: (range) => range.end,
  last: (range) => range.last,
  min: (range) => () => range.min(),
  max: (range) => () => range.max(),
}

// Defining them on each vector would take three times as long as making it. At the root of the prototype chain they hide
// nothing, and for any other matrix they behave as names that are free.
for (const [name, read] of Object.entries(ATTRIBUTES)) {
  Object.defineProperty(Matrix.prototype, name, {
    configurable: true,
    get(this: Partial<LazyVector>) {
      return this._origin && read(this._origin.range)
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true })
    },
  })
}

export function lazyVector(range: Range, prototype: DenseMatrix = DenseMatrix.prototype): DenseMatrix {
  const vector: DenseMatrix = Object.create(prototype)
  Object.defineProperty(vector, '_data', DATA)
  vector._size = range.size()
  vector._datatype = undefined
  // Not enumerable, so that copies and comparisons see a plain dense vector.
  return Object.defineProperty(vector, '_origin', { value: { range, data: undefined }, configurable: true })
}
