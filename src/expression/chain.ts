import { brand, requireNew } from '../core/classes.js'
import { type Dependencies, defineFunction, defineValue, type Factory, signatures } from '../core/define.js'
import { dispatcherOf } from '../core/dispatch/dispatcher.js'
import { isTypedFunction } from '../core/dispatch/typed-function.js'
import type { Registry } from '../core/instance/registry.js'
import { isChain, isFunction, isNumber } from '../core/is.js'
import * as typeTests from '../core/type-tests.js'
import type { Operation } from '../core/types.js'
import { formatValue } from '../scalars/format.js'

/** A value with every function of the instance as a method, which takes the value as its first argument. */
export interface Chain<Value = unknown> {
  readonly type: 'Chain'
  readonly isChain: true
  value: Value
  /** Ends the chain and gives its value. */
  done(): Value
  valueOf(): Value
  toString(): string
  toJSON(): { mathjs: 'Chain'; value: Value }
}

export interface ChainCtor {
  new <Value>(value?: Value): Chain<Value>
  /** Adds methods to all chains of the instance. */
  createProxy(name: string, fn: unknown): void
  createProxy(functions: Record<string, unknown>): void
  fromJSON(json: { value: unknown }): Chain
  /** A new chain, without the cost of the Proxy that the class stands behind. */
  _of?(value?: unknown): Chain
}

/** Whether a function has a signature that is one rest parameter. */
const takesOnlyRest = (fn: Operation): boolean =>
  isTypedFunction(fn) &&
  fn._typedFunctionData.signatures.some(({ params }) => params.length === 1 && params[0].restParam)

/** `chain(3).median(4, 5)` could mean one list or several values, so it is refused. */
function checkRestParameter(registry: Registry, fn: Operation, args: unknown[]): void {
  if (dispatcherOf(fn)?.kernel?.length === args.length && args.every(isNumber)) return
  if (isTypedFunction(fn) && registry.typed.resolve(fn, args)?.params.length === 1) {
    throw new Error(
      `chain function ${fn.name} cannot match rest parameter between chain value and additional arguments.`,
    )
  }
}

export const createChainClass: Factory<'Chain', ChainCtor> = defineValue(
  'Chain',
  [],
  (_, { registry }) => {
    class Chain<Value> {
      declare readonly type: 'Chain'
      declare readonly isChain: true
      value: Value

      constructor(value?: Value) {
        this.value = (isChain(value) ? value.value : value) as Value
      }

      static createProxy(name: string | Record<string, unknown>, fn?: unknown): void {
        const functions = typeof name === 'string' ? { [name]: fn } : name
        for (const key of Object.keys(functions)) addMethod(key, () => functions[key])
      }

      static _of(value?: unknown): Chain<unknown> {
        return new Chain(value)
      }

      static fromJSON(json: { value: unknown }): Chain<unknown> {
        return new Chain(json.value)
      }

      done(): Value {
        return this.value
      }

      valueOf(): Value {
        return this.value
      }

      toString(): string {
        return formatValue(this.value)
      }

      toJSON(): { mathjs: 'Chain'; value: Value } {
        return { mathjs: 'Chain', value: this.value }
      }
    }
    // A deletion turns the prototype into a hash table. Otherwise V8 takes quadratic time to add the methods.
    Object.assign(Chain.prototype, { placeholder: 0 })
    brand(Chain, 'Chain')
    Reflect.deleteProperty(Chain.prototype, 'placeholder')
    const reserved = new Set([...Object.getOwnPropertyNames(Chain.prototype), 'value'])

    function addMethod(name: string, find: () => unknown): void {
      if (reserved.has(name)) return
      /** The last function that was found to need no check of its arguments. */
      let cleared: Operation | undefined
      function method(this: Chain<unknown>, ...rest: unknown[]): Chain<unknown> {
        const fn = find() as Operation
        if (rest.length > 0 && fn !== cleared) {
          if (takesOnlyRest(fn)) checkRestParameter(registry, fn, [this.value, ...rest])
          else cleared = fn
        }
        return new Chain(fn(this.value, ...rest))
      }
      Object.defineProperty(Chain.prototype, name, {
        get: () => (isFunction(find()) ? method : undefined),
        configurable: true,
      })
    }

    /** A step asks for its function twice, so the name is looked up again only after the instance has changed. */
    function finderOf(name: string): () => unknown {
      let member: unknown
      let revision = -1
      return () => {
        if (revision !== registry.revision) member = registry.find(name)
        revision = registry.revision
        return member
      }
    }

    function addMember(name: string): void {
      const meta = registry.slots.get(name)?.factory?.meta
      if (!meta?.isClass && !meta?.isConstant && !meta?.internal) addMethod(name, finderOf(name))
    }

    for (const name of registry.slots.keys()) addMember(name)
    for (const [name, test] of Object.entries(typeTests)) addMethod(name, () => test)
    for (const name of ['import', 'create', 'factory', 'on', 'off', 'once', 'emit'])
      addMethod(name, () => Object(registry.find('math'))[name])
    registry.importListeners.push(addMember)
    return requireNew(Chain)
  },
  { isClass: true },
)
export const ChainDependencies: Dependencies = { createChainClass }

export interface ChainFunction {
  /**
   * Starts a chain of calls on a value, for use from JavaScript: `chain(3).add(4).multiply(2).done()` is 14.
   * @see evaluate
   */
  <Value>(value?: Value): Chain<Value>
}

export const createChain: Factory<'chain', ChainFunction> = defineFunction(
  'chain',
  [createChainClass],
  ({ Chain }, { registry }) => {
    const start = (registry.hasDefaults(createChain) && Chain._of) || ((value?: unknown) => new Chain(value))
    return signatures({ '': () => start(), any: (value) => start(value) })
  },
)
export const chainDependencies: Dependencies = { createChain }
