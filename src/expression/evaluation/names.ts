import { getProperty, isNativeName } from '../../core/access.js'
import { visibleSlot } from '../../core/namespace.js'
import type { Registry } from '../../core/registry.js'

/** What a lookup gives for a name that means nothing. `undefined` is a value like any other. */
export const ABSENT: unique symbol = Symbol('absent')

const REMEMBERED_NAMES = 2000

/** The meanings that an instance gives to names, remembered until the instance changes. */
export class Names {
  private readonly registry: Registry
  private readonly known = new Map<string, unknown>()
  private revision = -1

  constructor(registry: Registry) {
    this.registry = registry
  }

  /** A function or constant, or ABSENT. */
  member(name: string): unknown {
    const { registry, known } = this
    if (this.revision !== registry.revision) {
      known.clear()
      this.revision = registry.revision
    }
    const remembered = known.get(name)
    if (remembered !== undefined) return remembered
    // Names such as `constructor` get the guard's refusal.
    if (isNativeName(name)) return getProperty({}, name)
    const slot = visibleSlot(registry, name)
    const value = slot ? registry.resolve(slot) : ABSENT
    if (known.size > REMEMBERED_NAMES) known.clear()
    known.set(name, value)
    return value
  }

  /** The function behind a name, where any transform of ours only changes how it takes indexes or skips arguments. */
  untransformed(name: string): unknown {
    const transform = visibleSlot(this.registry, name)?.factory
    const original = this.registry.slots.get(name)
    const isOurs = transform?.meta?.isTransformFunction && original && transform.needs[0] === original.factory
    return isOurs ? this.registry.resolve(original) : this.member(name)
  }

  /** Every name that the instance gives a meaning, units included. */
  all(): string[] {
    const members = [...this.registry.slots.keys()].filter((name) => visibleSlot(this.registry, name))
    return [...members, ...Object.keys(this.registry.find('Unit')?.UNITS ?? {})]
  }

  /** Whether a member gives way to a unit of the same name. */
  isSoft(name: string): boolean {
    return !!visibleSlot(this.registry, name)?.factory?.meta?.soft
  }

  /** What a symbol outside the scope stands for: a member, a unit, or ABSENT. */
  symbol(name: string): unknown {
    const member = this.member(name)
    if (member !== ABSENT && !this.isSoft(name)) return member
    return this.registry.find('Unit')?._named(name) ?? (name === 'π' ? this.member('pi') : member)
  }
}
