import { DerivedMap, toMap } from '../../core/guard/maps.js'
import type { MapLike } from '../../core/types.js'
import { ABSENT } from '../evaluation/meaning.js'
import { type NumericScope, type Read, standIn, Unfinished } from './reads.js'

/** A read that took place, and what it gave. */
export type Fetched = [read: Read, value: unknown]

/**
 * The scope in which the interpreter starts over on a formula that a numeric program could not finish. The program
 * made the interpreter's first few reads, so those are answered from its record, and the real scope sees each once.
 */
export class Handover extends DerivedMap {
  private readonly scope: MapLike
  private readonly fetched: Fetched[]

  constructor(scope: NumericScope, fetched: Fetched[]) {
    super()
    this.scope = toMap(scope)
    this.fetched = fetched
  }

  private isNext(name: string): boolean {
    return this.fetched.length > 0 && this.fetched[0][0].name === name
  }

  has(name: string): boolean {
    if (!this.isNext(name)) return this.scope.has(name)
    const isAbsent = this.fetched[0][1] === ABSENT
    // No `get` will follow.
    if (isAbsent) this.fetched.shift()
    return !isAbsent
  }

  get(name: string): unknown {
    if (!this.isNext(name)) return this.scope.get(name)
    const [[{ properties }, value]] = this.fetched.splice(0, 1)
    return value instanceof Unfinished ? value.again() : standIn(properties, () => value)
  }

  set(name: string, value: unknown): this {
    this.scope.set(name, value)
    return this
  }

  delete(): boolean {
    return false
  }

  keys(): IterableIterator<string> {
    return [...this.scope.keys()].values()
  }
}
