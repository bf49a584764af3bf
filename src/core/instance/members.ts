import { type Config, defaultConfig } from '../config/config.js'
import type { Classes, Operation } from '../types.js'
import type { AnyFactory } from './factory.js'

/** One named member of an instance. Its value is made on first use. */
export interface Slot {
  readonly factory?: AnyFactory
  ready: boolean
  value?: unknown
  /** The values of the factory's dependencies, once they are fixed. */
  dependencies?: Record<string, unknown>
}

export const valueSlot = (value: unknown): Slot => ({ ready: true, value })

/** Settings, and members by name: all that expressions need. `Registry` adds factories and dispatch. */
export class Members {
  readonly config: Config = defaultConfig()
  readonly slots: Map<string, Slot> = new Map()
  /** What expressions see in place of the member with the same name. `null` hides that member. */
  readonly transforms: Map<string, Slot | null> = new Map()
  /** Grows whenever compiled expressions may have gone stale. */
  revision = 0

  resolve(slot: Slot): unknown {
    return slot.value
  }

  find<Name extends keyof Classes>(name: Name): Classes[Name] | undefined
  find(name: string): unknown
  find(name: string): unknown {
    const slot = this.slots.get(name)
    return slot && this.resolve(slot)
  }

  require<Name extends keyof Classes>(name: Name): Classes[Name]
  require(name: string): unknown
  require(name: string): unknown {
    const member = this.find(name)
    if (!member)
      throw new Error(`"${name}" is needed, but is not part of this instance: add ${name}Dependencies`)
    return member
  }

  /** Whether a datatype is among those that the instance's factories rule out, as those of `/number` do. */
  lacks(type: string): boolean {
    const absent = this.find('#absentTypes')
    return Array.isArray(absent) && absent.includes(type)
  }

  /** Whether a collection that is made from nothing is an Array, and not a Matrix. */
  prefersArrays(): boolean {
    return this.config.matrix === 'Array' || this.lacks('DenseMatrix')
  }

  /** A function that is looked up late, because depending on it would bundle it or make a cycle. */
  operation(name: string): Operation {
    return this.require(name) as Operation
  }
}
