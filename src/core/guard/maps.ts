/** The two kinds of Map that scopes are made of. Functions with `rawArgs` receive them. */

import { isMap, isRecord } from '../is.js'
import type { MapLike } from '../types.js'
import { getProperty, isNativeName, isSafeProperty, setProperty } from './access.js'

/** The rest of the Map interface, from its four basic methods. */
export abstract class DerivedMap implements MapLike {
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

/** The arguments of one call, by the names of the parameters. It is much cheaper to make than a Map. */
export class ArgumentMap extends DerivedMap {
  names: readonly string[]
  readonly values: unknown[]

  constructor(names: readonly string[], values: unknown[]) {
    super()
    this.names = names
    this.values = values
  }

  get(key: string): unknown {
    return this.values[this.names.indexOf(key)]
  }

  set(key: string, value: unknown): this {
    if (!this.has(key)) this.names = [...this.names, key]
    this.values[this.names.indexOf(key)] = value
    return this
  }

  has(key: string): boolean {
    return this.names.includes(key)
  }

  delete(key: string): boolean {
    const place = this.names.indexOf(key)
    if (place < 0) return false
    this.names = this.names.filter((name) => name !== key)
    this.values.splice(place, 1)
    return true
  }

  keys(): IterableIterator<string> {
    return this.names.values()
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

/** What `has` and then `get` would find, or `absent`. It is quicker, for a key that is known to be no native name. */
export function lookUp(scope: MapLike, key: string, absent: unknown): unknown {
  if (!(scope instanceof ObjectWrappingMap)) return lookUpInMap(scope, key, absent)
  const { wrappedObject } = scope
  return key in wrappedObject ? wrappedObject[key] : absent
}

function lookUpInMap(scope: MapLike, key: string, absent: unknown): unknown {
  if (scope instanceof PartitionedMap && scope.b instanceof ArgumentMap) {
    const place = scope.b.names.indexOf(key)
    return place < 0 ? lookUp(scope.a, key, absent) : scope.b.values[place]
  }
  return scope.has(key) ? scope.get(key) : absent
}

/** A plain object that is no Map by its methods. */
export function isPlainScope(scope: { get?: unknown }): scope is Record<string, unknown> {
  return scope.constructor === Object && scope.get === undefined
}

/** A scope as a Map. */
export function toMap(scope: unknown): MapLike {
  if (!scope) return new Map()
  if (isPlainScope(scope)) return new ObjectWrappingMap(scope)
  if (scope instanceof Map || isMap(scope)) return scope
  if (isRecord(scope)) return new ObjectWrappingMap(scope)
  throw new Error('createMap can create maps from objects or Maps')
}
