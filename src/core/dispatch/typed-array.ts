import { reserve } from '../../kernels/budget.js'
import { itemAt } from '../../kernels/lists.js'

/** A Float64Array, an Int32Array or any of their kin. */
export type TypedArray = ArrayBufferView & ArrayLike<number | bigint>

export const isTypedArray = (x: unknown): x is TypedArray => ArrayBuffer.isView(x) && 'length' in x

/** True for one from another realm too. */
export const isFloat64Array = (x: unknown): x is Float64Array =>
  ArrayBuffer.isView(x) && Reflect.get(x, Symbol.toStringTag) === 'Float64Array'

/** Whether the rows of an Array are typed arrays, going by the first at each level. */
export function hasTypedRows(x: unknown): x is unknown[] {
  if (!Array.isArray(x)) return false
  const first = itemAt(x, 0)
  return typeof first === 'object' && (isTypedArray(first) || hasTypedRows(first))
}

/** The entries of a typed array, or of rows that are typed arrays, as Arrays, and any other value as it is. */
export function fromTypedArray(x: unknown): unknown {
  if (hasTypedRows(x)) return x.map(fromTypedArray)
  if (!isTypedArray(x)) return x
  reserve(x.length)
  const entries = []
  for (let i = 0; i < x.length; i++) entries.push(x[i])
  return entries
}
