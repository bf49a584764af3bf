import { LimitError } from '../../kernels/budget.js'
import type { ConfigOptions } from '../config/config.js'
import { applyChanges, snapshotOf } from '../config/config.js'
import { type Configure, makeConfigure } from '../config/config-function.js'
import { readOptions, warningsAbout } from '../config/config-options.js'
import { createTyped } from '../dispatch/typed-factory.js'
import { ArgumentsError, DimensionError, IndexError } from '../errors.js'
import * as typeTests from '../type-tests.js'
import { type Emitter, makeEmitter } from './emitter.js'
import { type AnyFactory, defineValue } from './factory.js'
import { type ImportOptions, type ImportTarget, importInto, installLibrary } from './import.js'
import { namespaceView, transformView } from './namespace.js'
import { Registry, type Slot, valueSlot } from './registry.js'
import { factory } from './user-factory.js'

type TypeTests = typeof typeTests

/** What every instance has, whichever factories it was made from. */
export interface CoreInstance extends Emitter, TypeTests {
  config: Configure
  /** Adds functions, values and factories, given in objects and arrays of any depth. */
  import(items: object, options?: ImportOptions): void
  factory: typeof factory
  expression: {
    /** The functions that replace their namesakes inside expressions. */
    transform: Record<string, unknown>
    /** Everything that expressions can name. */
    mathWithTransform: Record<string, unknown>
  }
  ArgumentsError: typeof ArgumentsError
  DimensionError: typeof DimensionError
  IndexError: typeof IndexError
  LimitError: typeof LimitError
}

export interface InstanceRecipe {
  factories: unknown
  /** Stands for `factories`, where they are the library's own. */
  library?: readonly AnyFactory[]
  /** Added wherever `factories` leave their names free. */
  fallbacks?: readonly AnyFactory[]
  config?: ConfigOptions
  /** Whether the factories were a default that the caller did not ask for, and so give way to imported ones. */
  implicit?: boolean
  /** The instance's own `create`. */
  create: (...args: never[]) => unknown
}

/** A property that reads its slot once and then becomes plain, which is several times faster. */
function defineLazily(instance: object, name: string, registry: Registry): void {
  // One function serves as both getter and setter, since a new instance makes hundreds.
  const settle = (...given: unknown[]): unknown => {
    const value = given.length ? given[0] : registry.find(name)
    // Reflect, since a frozen instance must stay readable.
    Reflect.defineProperty(instance, name, { value, writable: true, enumerable: true, configurable: true })
    return value
  }
  Reflect.defineProperty(instance, name, { get: settle, set: settle, enumerable: true, configurable: true })
}

const hidden = (name: string, value: unknown): AnyFactory =>
  defineValue(name, [], () => value, { internal: true })

export function createInstance({
  factories,
  library,
  fallbacks = [],
  config,
  implicit,
  create,
}: InstanceRecipe): CoreInstance {
  const registry = new Registry()
  const emitter = makeEmitter()
  if (config) applyChanges(registry.config, readOptions(config))

  const unasked = new Set<Slot | undefined>()
  const target: ImportTarget = {
    registry,
    instance: () => instance,
    yields: (name) => !!implicit && registry.slots.get(name) === defaults.get(name),
    cameAlong: (name) => unasked.has(registry.slots.get(name)),
    publish(name) {
      if (registry.slots.get(name)?.factory?.meta?.internal) return
      defineLazily(instance, name, registry)
      emitter.emit('import', name, () => registry.find(name))
    },
  }

  function changeConfig(options: ConfigOptions): void {
    const changes = readOptions(options)
    for (const warning of warningsAbout(options)) console.warn(`Warning: ${warning}`)
    const previous = snapshotOf(registry.config)
    applyChanges(registry.config, changes)
    registry.revision++
    for (const listener of registry.configListeners) listener(changes)
    for (const [name, slot] of registry.slots) {
      if (!slot.ready || !slot.factory?.meta?.recreateOnConfigChange) continue
      slot.ready = false
      slot.dependencies = undefined
      target.publish(name)
    }
    emitter.emit('config', snapshotOf(registry.config), previous, changes)
  }

  const instance: CoreInstance = {
    ...typeTests,
    ...emitter,
    config: makeConfigure(registry.config, changeConfig),
    import(...args) {
      if (args.length < 1 || args.length > 2) throw new ArgumentsError('import', args.length, 1, 2)
      importInto(target, args[0], args[1] ?? {})
    },
    factory,
    expression: { transform: transformView(registry), mathWithTransform: namespaceView(registry) },
    ArgumentsError,
    DimensionError,
    IndexError,
    LimitError,
  }
  Object.assign(instance, { create })

  // What users' factories can name as dependencies, besides the members.
  const { mathWithTransform } = instance.expression
  const services = { ...typeTests, ...emitter, math: instance, classes: instance, mathWithTransform }
  for (const [name, value] of Object.entries(services)) registry.install(hidden(name, value))
  registry.slots.set('config', valueSlot(instance.config))

  let defaults: Registry['slots'] = new Map()
  if (library) {
    installLibrary(registry, library)
    registry.slots.forEach(({ factory }, name) => {
      if (factory && !factory.meta?.internal) defineLazily(instance, name, registry)
    })
  } else importInto(target, factories, { override: true })
  const missing = [createTyped, ...fallbacks].filter(({ fn }) => !registry.slots.has(fn))
  if (missing.length > 0) {
    const asked = new Set(registry.slots.keys()).add(createTyped.fn)
    importInto(target, missing, {})
    for (const [name, slot] of registry.slots) if (!asked.has(name)) unasked.add(slot)
  }
  if (implicit) defaults = new Map(registry.slots)
  return instance
}
