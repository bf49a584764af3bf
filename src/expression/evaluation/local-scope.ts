import { DerivedMap } from '../../core/guard/maps.js'
import type { MapLike } from '../../core/types.js'

/** Sees the variables of another scope, and keeps what is assigned to itself. */
export class LocalScope extends DerivedMap {
  private readonly outer: MapLike
  private readonly own = new Map<string, unknown>()

  constructor(outer: MapLike) {
    super()
    this.outer = outer
  }

  get(name: string): unknown {
    return (this.own.has(name) ? this.own : this.outer).get(name)
  }

  set(name: string, value: unknown): this {
    this.own.set(name, value)
    return this
  }

  has(name: string): boolean {
    return this.own.has(name) || this.outer.has(name)
  }

  delete(name: string): boolean {
    return this.own.delete(name)
  }

  keys(): IterableIterator<string> {
    return new Set([...this.outer.keys(), ...this.own.keys()]).values()
  }
}
