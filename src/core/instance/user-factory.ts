import { released } from '../../kernels/run.js'
import type { Unchecked } from '../types.js'
import type { AnyFactory, Factory, FactoryMeta } from './factory.js'
import type { Registry } from './registry.js'

/** A factory as mathjs makes them: a function of its dependencies, which it lists by name. */
export interface PlainFactory {
  (dependencies: Record<string, unknown>): unknown
  fn: string
  dependencies: readonly string[]
  meta?: FactoryMeta
}

const userFactories = new WeakSet<object>()

/** Whether a program wrote a factory, which may then depend on anything of its instance. */
export const isUserFactory = (candidate: AnyFactory): boolean => userFactories.has(candidate)

const bare = (name: string): string => name.replace(/^\?/, '')

/** Defines a factory of your own. A dependency whose name starts with `?` is optional. */
export function factory<Name extends string, Value, Given = Record<string, Unchecked>>(
  name: Name,
  dependencies: readonly string[],
  create: (dependencies: Given) => Value,
  meta?: FactoryMeta,
): Factory<Name, Value> {
  const run = (available: Record<string, unknown> = {}): Value => {
    const missing = dependencies.filter((need) => !need.startsWith('?') && available[need] === undefined)
    if (missing.length > 0) {
      const names = missing.map((need) => `"${need}"`).join(', ')
      throw new Error(`Cannot create function "${name}", some dependencies are missing: ${names}.`)
    }
    const present = dependencies.map(bare).filter((need) => available[need] !== undefined)
    return create(Object.fromEntries(present.map((need) => [need, available[need]])) as Given)
  }
  // A sandbox may be the first to ask for the member, which must not turn out differently for that.
  const make = (registry: Registry): Value =>
    released(() => run(Object.fromEntries(dependencies.map(bare).map((need) => [need, registry.find(need)]))))
  const sorted = [...dependencies].sort()
  const made = Object.assign(
    run,
    { fn: name, isFactory: true as const, dependencies: sorted, needs: [], make },
    meta && { meta },
  )
  userFactories.add(made)
  return made
}

export function isFactory(x: unknown): x is PlainFactory | AnyFactory {
  return (
    typeof x === 'function' &&
    'fn' in x &&
    typeof x.fn === 'string' &&
    'dependencies' in x &&
    Array.isArray(x.dependencies)
  )
}

/** Accepts factories that another library's `factory` made. */
export function adoptFactory(given: PlainFactory | AnyFactory): AnyFactory {
  return 'make' in given ? given : factory(given.fn, given.dependencies, given, given.meta)
}
