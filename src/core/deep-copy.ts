import { reserve } from '../kernels/budget.js'
import { isNumberRow } from '../kernels/dense/number-rows.js'
import { isTypedArray } from './dispatch/typed-array.js'
import { isBigNumber, isObject } from './is.js'

/** A copy that shares nothing mutable with `x`. `other` decides about objects of an unknown class. */
export function deepCopy<T>(x: T, other?: (x: object) => unknown): T
export function deepCopy(x: unknown, other = (kept: object): unknown => kept): unknown {
  if (typeof x !== 'object' || x === null) return x
  if (Array.isArray(x)) {
    reserve(x.length)
    const entries: unknown[] = x
    return isNumberRow(x) ? x.slice() : entries.map((entry) => deepCopy(entry, other))
  }
  if ('clone' in x && typeof x.clone === 'function') return x.clone()
  if (isBigNumber(x)) return x
  if (isTypedArray(x)) {
    reserve(x.length)
    // Every kind shares this method, but a Buffer's own makes no copy.
    return Int8Array.prototype.slice.call(x)
  }
  if (x instanceof Date) return new Date(x)
  if (isObject(x))
    return Object.fromEntries(Object.entries(x).map(([key, value]) => [key, deepCopy(value, other)]))
  return other(x)
}
