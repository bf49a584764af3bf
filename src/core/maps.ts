/** The two kinds of Map that scopes are made of. Functions with `rawArgs` receive them. */
import { getProperty, isNativeName, isSafeProperty, setProperty } from './access.js'
import { isMap, isObject } from './is.js'
import type { MapLike } from './types.js'

/** The rest of the Map interface, from its four basic methods. */
abstract class DerivedMap implements MapLike {
  abstract get(key: string): unknown
  abstract set(key: string, value: unknown): this
  abstract has(key: string): boolean
  abstract delete(key: string): boolean
  abstract keys(): IterableIterator<string>

  *entries(): IterableIterator<[string, unknown]> {
    for (const key of this.keys()) yield [key, this.get(key)]
  }

  [Symbol.iterator](): IterableIterator<[string, unknown]> {
    return this.entries()
  }

  forEach(callback: (value: unknown, key: string, map: this) => void): void {
    for (const [key, value] of this.entries()) callback(value, key, this)
  }

  clear(): void {
    for (const key of [...this.keys()]) this.delete(key)
  }

  get size(): number {
    return [...this.keys()].length
  }
}

/** A plain object seen as a Map, through the access guard. */
export class ObjectWrappingMap extends DerivedMap {
  readonly wrappedObject: Record<string, unknown>

  constructor(object: Record<string, unknown>) {
    super()
    this.wrappedObject = object
  }

  get(key: string): unknown {
    return getProperty(this.wrappedObject, key)
  }

  set(key: string, value: unknown): this {
    setProperty(this.wrappedObject, key, value)
    return this
  }

  has(key: string): boolean {
    return key in this.wrappedObject && !isNativeName(key)
  }

  delete(key: string): boolean {
    return isSafeProperty(this.wrappedObject, key) && this.has(key) && delete this.wrappedObject[key]
  }

  keys(): IterableIterator<string> {
    return Object.keys(this.wrappedObject)
      .filter((key) => this.has(key))
      .values()
  }
}

/** Two maps as one: the keys in `bKeys` live in `b`, and all others in `a`. */
export class PartitionedMap extends DerivedMap {
  readonly a: MapLike
  readonly b: MapLike
  readonly bKeys: ReadonlySet<string>

  constructor(a: MapLike, b: MapLike, bKeys: ReadonlySet<string>) {
    super()
    this.a = a
    this.b = b
    this.bKeys = bKeys
  }

  private home(key: string): MapLike & { delete?(key: string): boolean } {
    return this.bKeys.has(key) ? this.b : this.a
  }

  get(key: string): unknown {
    return this.home(key).get(key)
  }

  set(key: string, value: unknown): this {
    this.home(key).set(key, value)
    return this
  }

  has(key: string): boolean {
    return this.b.has(key) || this.a.has(key)
  }

  delete(key: string): boolean {
    return this.home(key).delete?.(key) ?? false
  }

  keys(): IterableIterator<string> {
    return new Set([...this.a.keys(), ...this.b.keys()]).values()
  }
}

export function isObjectWrappingMap(x: unknown): x is ObjectWrappingMap {
  return x instanceof ObjectWrappingMap
}

export function isPartitionedMap(x: unknown): x is PartitionedMap {
  return x instanceof PartitionedMap
}

/** A scope as a Map. */
export function toMap(scope: unknown): MapLike {
  if (!scope) return new Map()
  if (isMap(scope)) return scope
  if (isObject(scope)) return new ObjectWrappingMap(scope)
  throw new Error('createMap can create maps from objects or Maps')
}
