import { reserve } from '../../kernels/budget.js'

/** A Float64Array, an Int32Array or any of their kin. */
export type TypedArray = ArrayBufferView & ArrayLike<number | bigint>

export const isTypedArray = (x: unknown): x is TypedArray => ArrayBuffer.isView(x) && 'length' in x

/** The entries of a typed array as an Array, and any other value as it is. */
export function fromTypedArray(x: unknown): unknown {
  if (!isTypedArray(x)) return x
  reserve(x.length)
  const entries = []
  for (let i = 0; i < x.length; i++) entries.push(x[i])
  return entries
}
