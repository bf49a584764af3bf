import { type Config, type ConfigChanges, defaultConfig } from '../config/config.js'
import { makeTyped } from '../dispatch/typed.js'
import type { Typed } from '../dispatch/typed-function.js'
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

/** The state of one instance: its settings, and its members by name. */
export class Registry {
  readonly config: Config = defaultConfig()
  readonly slots: Map<string, Slot> = new Map()
  /** What expressions see in place of the member with the same name. `null` hides that member. */
  readonly transforms: Map<string, Slot | null> = new Map()
  /** Called after each change of `config`, with the options that were given. */
  readonly configListeners: ((changes: ConfigChanges) => void)[] = []
  /** Called with the name of each member that is imported. */
  readonly importListeners: ((name: string) => void)[] = []
  /** Grows whenever compiled expressions may have gone stale. */
  revision = 0
  /** Grows whenever types or conversions change. */
  typeRevision = 0
  private madeTyped: Typed | undefined

  get typed(): Typed {
    this.madeTyped ??= makeTyped(this)
    return this.madeTyped
  }

  /** Adds a factory and, in turn, its dependencies, wherever the name is still free. */
  install(factory: AnyFactory): Slot {
    const table = factory.meta?.isTransformFunction ? this.transforms : this.slots
    let slot = table.get(factory.fn)
    if (!slot) {
      slot = { factory, ready: false }
      table.set(factory.fn, slot)
      this.revision++
      for (const need of factory.needs) this.install(need)
    }
    return slot
  }

  resolve(slot: Slot): unknown {
    if (!slot.ready) {
      slot.value = slot.factory?.make(this, slot)
      slot.ready = true
    }
    return slot.value
  }

  /** Fixes the dependencies of a slot to the members that bear their names now. */
  pin(slot: Slot): Record<string, unknown> {
    slot.dependencies ??= Object.fromEntries(
      (slot.factory?.needs ?? []).map((need) => [need.fn, this.resolve(this.install(need))]),
    )
    return slot.dependencies
  }

  /** Whether everything that `factory` stands on is still the default. */
  hasDefaults(factory: AnyFactory): boolean {
    return factory.needs.every((need) => this.install(need).factory === need && this.hasDefaults(need))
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
