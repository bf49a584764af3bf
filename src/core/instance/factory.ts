import type { Config } from '../config/config.js'
import type { ComplexKernel } from '../dispatch/complex-kernel.js'
import { Dispatcher, type Kernel } from '../dispatch/dispatcher.js'
import type { Signatures } from '../dispatch/typed-function.js'
import type { Operation } from '../types.js'
import { Registry, type Slot, valueSlot } from './registry.js'

export interface FactoryMeta {
  /** A class: kept out of expressions and chains. */
  isClass?: boolean
  /** Not a function: kept out of chains. */
  isConstant?: boolean
  /** Replaces the function of the same name inside expressions. */
  isTransformFunction?: boolean
  /** Made again after each change of the configuration. */
  recreateOnConfigChange?: boolean
  /** An older name that still works. */
  formerly?: string
  /** A name that mathjs does not have: `import` and `createUnit` take it without `override`. */
  soft?: boolean
  /** Shared between factories, and not a member of the instance. */
  internal?: boolean
  /** `false` makes the value when it is imported. */
  lazy?: boolean
}

/** The recipe for one member of an instance. */
export interface Factory<Name extends string, Value> {
  /** Makes the member outside any instance, from the given dependencies and `config`. */
  (dependencies?: Record<string, unknown>): Value
  readonly fn: Name
  readonly isFactory: true
  readonly dependencies: readonly string[]
  readonly meta?: FactoryMeta
  /** The default factories of the dependencies. An instance resolves them by name. */
  readonly needs: readonly AnyFactory[]
  make(registry: Registry, slot: Slot): Value
}

export type AnyFactory = Factory<string, unknown>

/** Factories, nested to any depth, as `create` takes them. */
export interface Dependencies {
  readonly [name: string]: AnyFactory | Dependencies
}

/** Functions check their own arguments, so other functions may also pass them unchecked values. */
type Injected<Value> = Value extends abstract new (
  ...args: never[]
) => unknown
  ? Value
  : Value extends (...args: never[]) => unknown
    ? Value & Operation
    : Value

export type Provided<Needs extends readonly AnyFactory[]> = {
  [Need in Needs[number] as Need['fn']]: Injected<ReturnType<Need['make']>>
}

export interface Context {
  config: Config
  registry: Registry
}

export interface FunctionContext extends Context {
  /** The function being defined, for recursion. */
  self: Operation
}

export interface FunctionOptions extends FactoryMeta {
  /** Serves plain numbers ahead of dispatch, and in compiled formulas. It must agree with the signatures. */
  kernel?: Kernel
  /** The same, for a kernel that reads the live configuration, or the instance's members. */
  configuredKernel?: (config: Config, registry: Registry) => Kernel
  /** Beside a kernel, serves Complex arguments ahead of dispatch. */
  complexKernel?: ComplexKernel
  /** Properties of the function itself. */
  statics?: object
}

function makeFactory<Name extends string, Value>(
  fn: Name,
  needs: readonly AnyFactory[],
  make: (registry: Registry, slot: Slot) => Value,
  meta: FactoryMeta | undefined,
): Factory<Name, Value> {
  const standalone = (given: Record<string, unknown> = {}): Value => {
    const registry = new Registry()
    Object.assign(registry.config, given.config)
    for (const [name, value] of Object.entries(given)) registry.slots.set(name, valueSlot(value))
    return make(registry, { factory, ready: false })
  }
  const dependencies = needs.map((need) => need.fn)
  const factory: Factory<Name, Value> = Object.assign(standalone, {
    fn,
    isFactory: true as const,
    dependencies,
    meta,
    needs,
    make,
  })
  return factory
}

/** Defines a class, a constant, or a function that does its own dispatch. */
/* @__NO_SIDE_EFFECTS__ */
export function defineValue<Name extends string, Needs extends readonly AnyFactory[], Value>(
  name: Name,
  needs: Needs,
  create: (dependencies: Provided<Needs>, context: Context) => Value,
  meta?: FactoryMeta,
): Factory<Name, Value> {
  const make = (registry: Registry, slot: Slot): Value =>
    create(registry.pin(slot) as Provided<Needs>, { config: registry.config, registry })
  return makeFactory(name, needs, make, meta)
}

/** Without the signatures for datatypes that the instance lacks, so that a program can import its own. */
function reachable(declared: Signatures, registry: Registry): Signatures {
  if (!registry.slots.has('#absentTypes')) return declared
  const takesNothing = (parameter: string): boolean =>
    !!parameter.match(/\w+/g)?.every((type) => registry.lacks(type))
  return Object.fromEntries(Object.entries(declared).filter(([key]) => !key.split(',').some(takesNothing)))
}

/** Defines a function by its signatures. Neither they nor its dependencies are made until it is called. */
/* @__NO_SIDE_EFFECTS__ */
export function defineFunction<Name extends string, Needs extends readonly AnyFactory[], Fn>(
  name: Name,
  needs: Needs,
  build: (dependencies: Provided<Needs>, context: FunctionContext) => Signatures,
  options?: FunctionOptions,
): Factory<Name, Fn> {
  const make = (registry: Registry, slot: Slot): Fn => {
    const { config } = registry
    const kernel = options?.kernel ?? options?.configuredKernel?.(config, registry)
    const { front } = new Dispatcher(
      registry,
      name,
      (self) => reachable(build(registry.pin(slot) as Provided<Needs>, { config, registry, self }), registry),
      kernel && registry.hasDefaults(factory) ? kernel : undefined,
      options?.complexKernel,
    )
    // The overloads are declared by hand beside the signatures, and the type tests hold them together.
    return Object.assign(front, options?.statics) as Fn
  }
  const factory = makeFactory(name, needs, make, options)
  return factory
}
