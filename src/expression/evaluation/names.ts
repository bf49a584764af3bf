import { getProperty, isNativeName } from '../../core/guard/access.js'
import { visibleSlot } from '../../core/instance/namespace.js'
import type { Registry } from '../../core/instance/registry.js'
import { isFunction } from '../../core/is.js'
import { nameHint } from '../hints.js'

/** What a lookup gives for a name that means nothing. `undefined` is a value like any other. */
export const ABSENT: unique symbol = Symbol('absent')

const REMEMBERED_NAMES = 2000

/** The meanings that an instance gives to names, remembered until the instance changes. */
export class Names {
  private readonly registry: Registry
  private readonly known = new Map<string, unknown>()
  private readonly hints = new Map<string, string | undefined>()
  private revision = -1
  private usualIndexing: boolean | undefined = undefined

  constructor(registry: Registry) {
    this.registry = registry
  }

  private refresh(): void {
    if (this.revision === this.registry.revision) return
    this.known.clear()
    this.hints.clear()
    this.usualIndexing = undefined
    this.revision = this.registry.revision
  }

  /** A function or constant, or ABSENT. */
  member(name: string): unknown {
    const { registry, known } = this
    this.refresh()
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

  /** A quick way to ask, over and over, for `derive` of a member. */
  watch<Derived>(name: string, derive: (member: unknown) => Derived): () => Derived {
    const { registry } = this
    let revision = -1
    let derived: Derived
    return () => {
      if (revision !== registry.revision) {
        derived = derive(this.member(name))
        revision = registry.revision
      }
      return derived
    }
  }

  /** Whether `index` and `subset` are still ours. */
  get indexesAsUsual(): boolean {
    this.refresh()
    this.usualIndexing ??= ['index', 'subset'].every((name) => this.untransformed(name) !== this.member(name))
    return this.usualIndexing
  }

  /** The function behind a name, where any transform of ours only changes how it takes indexes or skips arguments. */
  untransformed(name: string): unknown {
    const transform = visibleSlot(this.registry, name)?.factory
    const original = this.registry.slots.get(name)
    const isOurs = transform?.meta?.isTransformFunction && original && transform.needs[0] === original.factory
    return isOurs ? this.registry.resolve(original) : this.member(name)
  }

  /** Which member or unit an unknown name may have been meant for. The search is long, and programs repeat it. */
  hint(name: string, isCalled: boolean): string | undefined {
    this.refresh()
    if (this.hints.size > REMEMBERED_NAMES) this.hints.clear()
    const key = isCalled ? `${name}(` : name
    if (!this.hints.has(key)) this.hints.set(key, nameHint(name, this.all(isCalled)))
    return this.hints.get(key)
  }

  /** What can stand in the same place: functions where a name is called, and else constants and units. */
  private all(isCalled: boolean): string[] {
    const members = this.members().filter((name) => this.isCallable(name) === isCalled)
    return isCalled ? members : [...members, ...Object.keys(this.registry.find('Unit')?.UNITS ?? {})]
  }

  members(): string[] {
    return [...this.registry.slots.keys()].filter((name) => visibleSlot(this.registry, name))
  }

  /** Whether a member is a function. It makes no member, which might run a program's factory. */
  isCallable(name: string): boolean {
    const slot = visibleSlot(this.registry, name)
    return !!slot && (slot.ready ? isFunction(slot.value) : !slot.factory?.meta?.isConstant)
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
