import { hasTypedRows } from './typed-array.js'

/** Values with the same key pass the same built-in type tests, so dispatch can be cached by key. */
export const DISPATCH_KEY: unique symbol = Symbol()

export const UNKNOWN_KEY = 0
export const COMPLEX_KEY = 7
export const BIGNUMBER_KEY = 8
export const FRACTION_KEY = 9
export const UNIT_KEY = 10
export const DENSE_KEY = 11
export const SPARSE_KEY = 12
export const RANGE_KEY = 13
export const INDEX_KEY = 14
const OBJECT_KEY = 15
export const PACKED_KEY = 16
export const KEY_COUNT = 17

export type DispatchKey = number
export type Keyed = { [DISPATCH_KEY]?: DispatchKey }

/** A plain object that is not also a Map by its methods. */
function isOnlyObject(x: { get?: unknown }): boolean {
  return x.constructor === Object && x.get === undefined && Object.getPrototypeOf(x) === Object.prototype
}

export function dispatchKey(x: unknown): DispatchKey {
  if (typeof x === 'number') return 1
  if (typeof x === 'object' && x !== null) {
    if (Array.isArray(x)) return hasTypedRows(x) ? UNKNOWN_KEY : 2
    const keyed: Keyed = x
    return keyed[DISPATCH_KEY] ?? (isOnlyObject(x) ? OBJECT_KEY : UNKNOWN_KEY)
  }
  if (typeof x === 'string') return 3
  if (typeof x === 'boolean') return 4
  if (typeof x === 'bigint') return 5
  return typeof x === 'function' ? 6 : UNKNOWN_KEY
}

/** One key for a whole list of arguments. */
export function keyOfAll(args: readonly unknown[]): DispatchKey {
  let key = 0
  for (let i = 0; i < args.length; i++) {
    const next = dispatchKey(args[i])
    if (!next) return UNKNOWN_KEY
    key = key * KEY_COUNT + next
  }
  return key
}

/** Longer lists have no key, which bounds a cache. */
const KEYED_NUMBERS = 256

/** The key of a long list of plain numbers, as in `max(...values)`. */
export function keyOfNumbers(args: readonly unknown[]): DispatchKey {
  return args.length <= KEYED_NUMBERS && args.every((arg) => typeof arg === 'number')
    ? -args.length
    : UNKNOWN_KEY
}
