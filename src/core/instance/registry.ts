import type { ConfigChanges } from '../config/config.js'
import { makeTyped } from '../dispatch/typed.js'
import type { Typed } from '../dispatch/typed-function.js'
import type { AnyFactory } from './factory.js'
import { Members, type Slot, valueSlot } from './members.js'

export { type Slot, valueSlot }

/** The state of one instance: its settings, and its members by name. */
export class Registry extends Members {
  /** Called after each change of `config`, with the options that were given. */
  readonly configListeners: ((changes: ConfigChanges) => void)[] = []
  /** Called with the name of each member that is imported. */
  readonly importListeners: ((name: string) => void)[] = []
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

  override resolve(slot: Slot): unknown {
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
}
