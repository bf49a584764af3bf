import { getProperty, isNativeName } from '../../core/guard/access.js'
import { asGuest, boundTo } from '../../core/guard/crossing.js'
import type { Members } from '../../core/instance/members.js'
import { visibleSlot } from '../../core/instance/namespace.js'
import { isUserFactory } from '../../core/instance/user-factory.js'
import { isFunction } from '../../core/is.js'
import type { Classes } from '../../core/types.js'
import { type Confinement, currentRun, released } from '../../kernels/run.js'
import { nameHint } from '../hints.js'
import { ABSENT, Meaning } from './meaning.js'

const REMEMBERED_NAMES = 2000

/** What has been looked up for the instance itself, or for one sandbox. */
interface Memory {
  readonly known: Map<string, unknown>
  readonly hints: Map<string, string | undefined>
  readonly revision: number
  usualIndexing?: boolean
}

/** The meanings that an instance gives to names in the current run, remembered until the instance changes. */
export class Names {
  private readonly registry: Members
  private readonly meanings = new Map<string, Meaning>()
  private own: Memory | undefined = undefined
  private readonly sandboxed = new WeakMap<Confinement, Memory>()

  constructor(registry: Members) {
    this.registry = registry
  }

  private memory(): Memory {
    const { confinement } = currentRun()
    const { revision } = this.registry
    const kept = confinement ? this.sandboxed.get(confinement) : this.own
    if (kept?.revision === revision) return kept
    const memory = { known: new Map(), hints: new Map(), revision, usualIndexing: undefined }
    if (confinement) this.sandboxed.set(confinement, memory)
    else this.own = memory
    return memory
  }

  /** A function or constant, or ABSENT. */
  member(name: string): unknown {
    const { registry } = this
    const { known } = this.memory()
    const remembered = known.get(name)
    if (remembered !== undefined) return remembered
    // Names such as `constructor` get the guard's refusal.
    if (isNativeName(name)) return getProperty({}, name)
    const slot = visibleSlot(registry, name)
    let value = slot ? registry.resolve(slot) : ABSENT
    if (currentRun().confinement && isFunction(value) && (!slot?.factory || isUserFactory(slot.factory)))
      value = asGuest(value)
    if (known.size > REMEMBERED_NAMES) known.clear()
    known.set(name, value)
    return value
  }

  meaning(name: string): Meaning {
    const { meanings } = this
    let meaning = meanings.get(name)
    if (!meaning) {
      if (meanings.size > REMEMBERED_NAMES) meanings.clear()
      meaning = new Meaning(name, this.registry, this)
      meanings.set(meaning.name, meaning)
    }
    return meaning
  }

  /** Whether `index` and `subset` are still ours. */
  get indexesAsUsual(): boolean {
    const memory = this.memory()
    memory.usualIndexing ??= ['index', 'subset'].every(
      (name) => !this.registry.slots.has(name) || this.untransformed(name) !== this.member(name),
    )
    return memory.usualIndexing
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
    const { hints } = this.memory()
    if (hints.size > REMEMBERED_NAMES) hints.clear()
    const key = isCalled ? `${name}(` : name
    if (!hints.has(key)) hints.set(key, this.findHint(name, isCalled))
    return hints.get(key)
  }

  /** Only what can stand in the same place: a function where a name is called, and else a constant or a unit. */
  private findHint(name: string, isCalled: boolean): string | undefined {
    // `tax` is a missing variable, and no slip for `tau`.
    const isPlausible = (each: string): boolean =>
      isCalled || name.length > 3 || name.toLowerCase().startsWith(each.toLowerCase())
    const members = this.members().filter((each) => this.isCallable(each) === isCalled && isPlausible(each))
    const units = isCalled ? undefined : this.units()
    const singular = name.replace(/s$/, '')
    // Nearly every short word is close to some unit.
    const near = name.length > 4 ? Object.keys(units?.UNITS ?? {}) : []
    return nameHint(name, [
      ...members,
      ...(singular.length > 1 && units?.isValuelessUnit(singular) ? [singular] : near),
    ])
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

  private units(): Classes['Unit'] | undefined {
    return currentRun().confinement?.hidesUnits ? undefined : this.registry.find('Unit')
  }

  unit(name: string): unknown {
    return this.units()?._named(name)
  }

  isMember(name: string): boolean {
    return !!visibleSlot(this.registry, name)
  }

  /** Whether the instance has a member that the running sandbox hides. */
  isWithheld(name: string): boolean {
    return !this.isMember(name) && released(() => this.isMember(name))
  }

  /** What a symbol outside the scope stands for: a member, a unit, or ABSENT. */
  symbol(meaning: Meaning): unknown {
    const { name, member, isSoft } = meaning.current()
    const { confinement } = currentRun()
    // As a value, a function may be passed out of its sandbox.
    const value = confinement && isFunction(member) ? boundTo(confinement, member) : member
    if (value !== ABSENT && !isSoft) return value
    return this.unit(name) ?? (name === 'π' ? this.member('pi') : value)
  }
}
