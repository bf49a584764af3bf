import { dispatcherOf, type Kernel } from '../../core/dispatch/dispatcher.js'
import { isNativeName } from '../../core/guard/access.js'
import type { Members } from '../../core/instance/members.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { type Confinement, currentRun } from '../../kernels/run.js'
import { takesRawArgs } from '../transforms/short-circuit.js'

/** What a lookup gives for a name that means nothing. `undefined` is a value like any other. */
export const ABSENT: unique symbol = Symbol('absent')

/** Without the first test, V8 calls its general comparison, which also knows numbers and strings. */
export const isAbsent = (value: unknown): value is typeof ABSENT =>
  typeof value === 'symbol' && value === ABSENT

/** The string as V8 interns it. Property access by any other copy takes the slow way each time. */
const interned = (name: string): string => Object.keys({ [name]: 0 })[0]

interface Lookups {
  member(name: string): unknown
  untransformed(name: string): unknown
  isSoft(name: string): boolean
}

/** A name, and what the instance has under it. All mentions share one, so a new text looks each name up only once. */
export class Meaning {
  readonly name: string
  readonly isNative: boolean
  // The next five hold from a call of `current` until other code runs.
  /** A function or constant, or ABSENT. */
  member: unknown = ABSENT
  /** The member, if it is a function of values, and not of nodes. */
  operation: Operation | undefined = undefined
  /** What the function comes to on one plain number, or on two. */
  unary: Kernel | undefined = undefined
  binary: Kernel | undefined = undefined
  isSoft = false
  private revision = -1
  private seenFrom: Confinement | undefined = undefined
  private readonly registry: Members
  private readonly lookups: Lookups

  constructor(name: string, registry: Members, lookups: Lookups) {
    this.name = interned(name)
    this.isNative = isNativeName(name)
    this.registry = registry
    this.lookups = lookups
  }

  /** Itself, as it is in the current run. */
  current(): this {
    if (this.revision !== this.registry.revision || this.seenFrom !== currentRun().confinement) this.renew()
    return this
  }

  /** The kernel for so many numbers. */
  kernel(count: number): Kernel | undefined {
    return count === 1 ? this.unary : count === 2 ? this.binary : undefined
  }

  private renew(): void {
    const { name, lookups } = this
    const member = lookups.member(name)
    const original = isFunction(member) ? lookups.untransformed(name) : undefined
    const own = isFunction(original) && !takesRawArgs(original) ? dispatcherOf(original)?.kernel : undefined
    const kernel = own?.current?.() ?? own
    this.member = member
    this.operation = isFunction(member) && !takesRawArgs(member) ? member : undefined
    this.unary = own?.length === 1 ? kernel : undefined
    this.binary = own?.length === 2 ? kernel : undefined
    this.isSoft = lookups.isSoft(name)
    this.seenFrom = currentRun().confinement
    this.revision = this.registry.revision
  }
}
