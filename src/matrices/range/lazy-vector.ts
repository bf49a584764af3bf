/**
 * What `range()` and `a:b` return. In mathjs that is a dense vector, which programs change, copy field by field and
 * compare by prototype. So this is a DenseMatrix too, whose `_data` is computed when it is first asked for.
 */
import { DenseMatrix } from '../dense/dense-matrix.js'
import type { Range } from './range.js'

/** The range that a vector was made from, and its entries once they exist. */
export interface Origin {
  readonly range: Range
  data?: unknown[]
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

const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true })

const ofRange = (read: (range: Range) => unknown): PropertyDescriptor & ThisType<LazyVector> => ({
  configurable: true,
  get() {
    return read(this._origin.range)
  },
})

/** What the vector has of a Range. None is enumerable, so copies and comparisons see a plain dense vector. */
const RANGE_MEMBERS = Object.entries({
  type: hidden('Range'),
  isRange: hidden(true),
  start: ofRange((range) => range.start),
  step: ofRange((range) => range.step),
  length: ofRange((range) => range.length),
  end: ofRange((range) => range.end),
  last: ofRange((range) => range.last),
  min: ofRange((range) => () => range.min()),
  max: ofRange((range) => () => range.max()),
})

export function lazyVector(range: Range): DenseMatrix {
  const vector: DenseMatrix = Object.create(DenseMatrix.prototype)
  Object.defineProperty(vector, '_data', DATA)
  vector._size = range.size()
  vector._datatype = undefined
  Object.defineProperty(vector, '_origin', hidden({ range }))
  for (const [name, descriptor] of RANGE_MEMBERS) Object.defineProperty(vector, name, descriptor)
  return vector
}
