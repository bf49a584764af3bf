import { reserve } from '../kernels/budget.js'
import { isNumberRow } from '../kernels/dense/number-rows.js'
import { isTypedArray } from './dispatch/typed-array.js'
import { isBigNumber, isObject } from './is.js'

/** A function of its own, so that copying a scalar makes no closure. */
const copyEntries = (entries: unknown[], other?: (x: object) => unknown): unknown[] =>
  entries.map((entry) => deepCopy(entry, other))

/** A copy that shares nothing mutable with `x`. `other` decides about objects of an unknown class. */
export function deepCopy<T>(x: T, other?: (x: object) => unknown): T
export function deepCopy(x: unknown, other?: (x: object) => unknown): unknown {
  if (typeof x !== 'object' || x === null) return x
  if (Array.isArray(x)) {
    reserve(x.length)
    const entries: readonly unknown[] = x
    if (isNumberRow(entries)) return entries.slice()
    return copyEntries(x, other)
  }
  const copyable: { clone?: unknown } = x
  if (typeof copyable.clone === 'function') return copyable.clone()
  if (isBigNumber(x)) return x
  if (isTypedArray(x)) {
    reserve(x.length)
    // Every kind shares this method, but a Buffer's own makes no copy.
    return Int8Array.prototype.slice.call(x)
  }
  if (x instanceof Date) return new Date(x)
  if (isObject(x))
    return Object.fromEntries(Object.entries(x).map(([key, value]) => [key, deepCopy(value, other)]))
  return other ? other(x) : x
}
