import { snapshotOf } from '../core/config/config.js'
import { readOptions } from '../core/config/config-options.js'
import { type Dependencies, defineValue, type Factory } from '../core/define.js'
import { PRIVILEGED, visibleSlot } from '../core/instance/namespace.js'
import { Registry, type Slot, valueSlot } from '../core/instance/registry.js'
import { isUserFactory } from '../core/instance/user-factory.js'
import type { Operation, Unchecked } from '../core/types.js'
import { checkLimit, type Limits, withLimits } from '../kernels/budget.js'
import { createEvaluate, evaluateDependencies } from './evaluate.js'
import type { CompiledExpression } from './evaluation/compiled.js'
import type { MathScope } from './evaluation/scope.js'
import { checkEntries } from './evaluation/size-limits.js'
import type { MathNode } from './nodes/node.js'
import { createParse } from './parse.js'
import { leaving, locate } from './span.js'
import { INFIX, POSTFIX, PREFIX } from './syntax/operators.js'

export interface SandboxOptions extends Partial<Limits> {
  /** The only functions and constants that expressions may name. Operators and units stay. */
  allow?: readonly string[]
  /** Functions and constants that expressions may not use, also not as operators. */
  deny?: readonly string[]
}

export interface Sandbox {
  evaluate(expression: string, scope?: MathScope): Unchecked
  compile(expression: string): CompiledExpression
  parse(expression: string): MathNode
}

export interface SandboxFunction {
  /**
   * Makes `evaluate`, `compile` and `parse` for text from strangers, for use from JavaScript. They are bounded in
   * time and size, and cannot change the instance.
   * @see evaluate
   */
  (options?: SandboxOptions): Sandbox
}

const DEFAULT_LIMITS: Limits = {
  timeMs: 1000,
  maxLength: 1e5,
  maxDepth: 500,
  maxElements: 1e6,
  maxDigits: 1e4,
}

const OPERATORS = [
  ...[...INFIX.values(), ...PREFIX.values(), ...POSTFIX.values()].map(({ fn }) => fn),
  'index',
]

function copyUnits(from: Registry, to: Registry): void {
  const [source, target] = [from, to].map((registry) => registry.find('Unit'))
  if (!source || !target) return
  const names = new Set(Object.keys(source.UNITS))
  for (const name of Object.keys(target.UNITS)) if (!names.has(name)) target.deleteUnit(name)
  Object.assign(target.UNITS, source.UNITS)
  Object.assign(target.BASE_UNITS, source.BASE_UNITS)
  Object.assign(target.BASE_DIMENSIONS, source.BASE_DIMENSIONS)
  for (const [name, system] of Object.entries(source.UNIT_SYSTEMS)) target.UNIT_SYSTEMS[name] = { ...system }
  target.setUnitSystem(source.getUnitSystem())
}

type Confined = Record<'evaluate' | 'parse', Operation>

/** A second instance with the same members, so that functions which evaluate, such as `simplify`, are confined too. */
function confine(host: Registry, limits: Limits, { allow, deny = [] }: SandboxOptions): Confined {
  const registry = new Registry()
  Object.assign(registry.config, snapshotOf(host.config), { limits, jit: false })
  // Our own factories are run again. What a program made is shared as it is.
  const copy = (slot: Slot): Slot => {
    const { factory } = slot
    if (!factory) return valueSlot(slot.value)
    return {
      factory: isUserFactory(factory)
        ? defineValue(factory.fn, [], () => host.resolve(slot), factory.meta)
        : factory,
      ready: false,
    }
  }
  for (const [name, slot] of host.slots) if (!PRIVILEGED.has(name)) registry.slots.set(name, copy(slot))
  for (const [name, slot] of host.transforms) registry.transforms.set(name, slot && copy(slot))
  const isHidden = (name: string): boolean =>
    deny.includes(name) || (!!allow && !allow.includes(name) && !OPERATORS.includes(name))
  for (const name of [...registry.slots.keys(), ...PRIVILEGED.keys()]) {
    if (PRIVILEGED.has(name) || (isHidden(name) && visibleSlot(registry, name)))
      registry.transforms.set(name, null)
  }
  copyUnits(host, registry)
  // The instance may have replaced these two, to keep them from expressions. They stay replaced there.
  for (const factory of [createParse, createEvaluate]) {
    const slot = registry.slots.get(factory.fn)
    if (slot?.factory !== factory && !registry.transforms.has(factory.fn))
      registry.transforms.set(factory.fn, slot ?? null)
    registry.slots.set(factory.fn, { factory, ready: false })
  }
  return { evaluate: registry.operation('evaluate'), parse: registry.operation('parse') }
}

function makeSandbox(host: Registry, options: SandboxOptions = {}): Sandbox {
  const { allow, deny, ...given } = options
  for (const [option, names] of Object.entries({ allow, deny })) {
    if (names !== undefined && !Array.isArray(names))
      throw new TypeError(`Option "${option}" must be a list of names`)
  }
  const limits = { ...DEFAULT_LIMITS, ...readOptions({ limits: given }).limits }
  const lists = { allow: allow && [...allow], deny: deny && [...deny] }
  let confined: Confined | undefined
  let revision = -1

  function call(name: keyof Confined, text: string, ...rest: unknown[]): unknown {
    if (typeof text !== 'string') throw new TypeError('String expected')
    if (!confined || revision !== host.revision) {
      confined = confine(host, limits, lists)
      revision = host.revision
    }
    const fn = confined[name]
    return bounded(text, () => fn(text, ...rest))
  }

  /** The host is likely to show or store the result, so that must be small too. */
  const bounded = (text: string, work: () => unknown): unknown =>
    withLimits(limits, () => {
      try {
        checkLimit('maxLength', text.length)
        const result = work()
        checkEntries(result, true)
        return result
      } catch (error) {
        throw error instanceof Error && 'span' in error
          ? error
          : leaving(locate(error, { start: 0, end: text.length }))
      }
    })

  return {
    evaluate: (text, scope) => (scope === undefined ? call('evaluate', text) : call('evaluate', text, scope)),
    parse: (text) => call('parse', text) as MathNode,
    compile(text) {
      const code = (call('parse', text) as MathNode).compile()
      return {
        evaluate: (scope) => bounded(text, () => code.evaluate(scope)),
        evaluateColumns: code.evaluateColumns,
      }
    },
  }
}

export const createSandbox: Factory<'sandbox', SandboxFunction> = defineValue(
  'sandbox',
  [createEvaluate],
  (_, { registry }) =>
    (options?: SandboxOptions) =>
      makeSandbox(registry, options),
  { soft: true },
)
export const sandboxDependencies: Dependencies = { createSandbox, evaluateDependencies }
