import { Dispatcher, dispatcherOf } from '../dispatch/dispatcher.js'
import { isTypedFunction, type TypedFunction } from '../dispatch/typed-function.js'
import { hasOwn } from '../has-own.js'
import { isBigNumber, isComplex, isFraction, isFunction, isMatrix, isObject, isUnit } from '../is.js'
import type { Operation } from '../types.js'
import type { AnyFactory } from './factory.js'
import { type Registry, type Slot, valueSlot } from './registry.js'
import { adoptFactory, factory, isFactory } from './user-factory.js'

export interface ImportOptions {
  /** Replace members that exist. */
  override?: boolean
  /** Skip what cannot be imported, without an error. */
  silent?: boolean
  /** Hand functions their arguments as plain values: arrays for matrices, for example. */
  wrap?: boolean
}

/** What `import` needs from the instance around the registry. */
export interface ImportTarget {
  registry: Registry
  /** The instance, whose properties a program may also add and delete by hand. */
  instance(): object
  /** Whether a factory may replace the member, because nobody asked for it by name. */
  yields(name: string): boolean
  /** Whether the member only came along with others, so that an import which clashes with it takes its place. */
  cameAlong(name: string): boolean
  /** Shows the registry's member on the instance. */
  publish(name: string): void
}

interface Entry {
  name: string
  value: unknown
}

const isImportable = (x: unknown): boolean =>
  x === null ||
  (x !== undefined && typeof x !== 'object') ||
  [isUnit, isComplex, isBigNumber, isFraction, isMatrix].some((test) => test(x))

const isContainer = (x: unknown): x is object =>
  Array.isArray(x) || isObject(x) || Object.prototype.toString.call(x) === '[object Module]'

/** The leaves of nested arrays and objects. A factory goes by its own name, anything else by its key. */
export function flattenImports(items: unknown, silent = false): Entry[] {
  const found = new Map<string, Entry>()
  const visited = new Set<unknown>()
  const visit = (value: unknown, key?: string): void => {
    const made = isFactory(value) ? value : undefined
    if (!made && isContainer(value)) {
      if (visited.has(value)) return
      visited.add(value)
      const keys = Array.isArray(value) ? [] : Object.keys(value)
      Object.values(value).forEach((item, i) => {
        visit(item, keys[i])
      })
      return
    }
    const name = made ? made.fn : key
    if (name === undefined || !(made || isImportable(value))) {
      if (silent) return
      throw new TypeError('Factory, Object, or Array expected')
    }
    const id = made?.meta?.isTransformFunction ? `${name}.transform` : name
    if (!silent && found.has(id) && found.get(id)?.value !== value)
      throw new Error(`Cannot import "${name}" twice`)
    found.set(id, { name, value })
  }
  visit(items)
  return [...found.values()]
}

/** A function with the signatures of both. One of ours keeps its kernel, and recurses into the new signatures. */
function merge(registry: Registry, name: string, existing: TypedFunction, added: TypedFunction): Operation {
  const merged = registry.typed(name, existing, added)
  const ours = dispatcherOf(existing)
  if (!ours) return merged
  return new Dispatcher(registry, name, (self) => ({ ...ours.build(self), ...added.signatures }), ours.kernel)
    .front
}

function prepare(
  { registry, instance }: ImportTarget,
  name: string,
  value: unknown,
  options: ImportOptions,
): unknown {
  if (!isFunction(value)) return value
  if (options.wrap) {
    const wrapped: Operation = (...args) =>
      value.apply(
        instance(),
        args.map((arg) => (arg === null ? null : arg?.valueOf())),
      )
    return 'transform' in value ? Object.assign(wrapped, { transform: value.transform }) : wrapped
  }
  return 'signature' in value && typeof value.signature === 'string'
    ? registry.typed(name, { [value.signature]: value })
    : value
}

function isTaken({ registry, instance }: ImportTarget, name: string): boolean {
  const meta = registry.slots.get(name)?.factory?.meta
  if (meta?.internal || hasOwn(instance(), name)) return !meta?.soft
  return !registry.slots.has(name) && !!registry.find('Unit')?._ownsName(name)
}

interface Addition {
  name: string
  slot: Slot
  /** Whether the name is taken, so that the two can only be merged. */
  clashes: boolean
}

function clashes(target: ImportTarget, name: string, made: AnyFactory | undefined): boolean {
  if (!made) return isTaken(target, name)
  if (target.yields(name)) return false
  const { slots, transforms } = target.registry
  return made.meta?.isTransformFunction ? !!transforms.get(name) : slots.has(name) && isTaken(target, name)
}

/** What an entry adds: nothing, if the instance has that very factory. Changes nothing. */
function plan(target: ImportTarget, { name, value }: Entry, options: ImportOptions): Addition[] {
  const made = isFactory(value) ? adoptFactory(value) : undefined
  if (made && name.includes('.'))
    throw new Error(`Factory name should not contain a nested path. Name: ${JSON.stringify(name)}`)
  if (name === '__proto__') throw new Error('Cannot import "__proto__"')
  const slot: Slot = made ? { factory: made, ready: false } : valueSlot(prepare(target, name, value, options))
  if (options.override || !clashes(target, name, made)) return [{ name, slot, clashes: false }]
  return made && target.registry.install(made).factory === made ? [] : [{ name, slot, clashes: true }]
}

/** Adds the signatures of a typed function to its namesake. Otherwise only a member that came along gives way. */
function extend(
  { registry, cameAlong }: ImportTarget,
  { name, slot }: Addition,
  options: ImportOptions,
): void {
  const existing = registry.find(name)
  const added = isTypedFunction(existing) ? registry.resolve(slot) : undefined
  if (isTypedFunction(existing) && isTypedFunction(added)) {
    const merged = merge(registry, name, existing, added)
    if ('transform' in added) Object.assign(merged, { transform: added.transform })
    place(registry, name, valueSlot(merged), options)
  } else if (!options.silent) {
    if (!cameAlong(name)) throw new Error(`Cannot import "${name}": already exists`)
    place(registry, name, slot, options)
    complete(registry, slot)
  }
}

/** Whatever was handed out keeps the dependencies that it had then, even if it has not been called yet. */
function pinHandedOut(registry: Registry): void {
  const pin = (slot: Slot | null): void => {
    if (!slot?.ready || slot.dependencies) return
    registry.pin(slot)
    for (const need of slot.factory?.needs ?? []) pin(registry.install(need))
  }
  registry.slots.forEach(pin)
  registry.transforms.forEach(pin)
}

function place(registry: Registry, name: string, slot: Slot, options: ImportOptions): void {
  const { value } = slot
  // A factory of the same import may run before it ends.
  registry.revision++
  if (slot.factory?.meta?.isTransformFunction) {
    registry.transforms.set(name, slot)
    return
  }
  registry.slots.set(name, slot)
  if (isFunction(value) && 'transform' in value && isFunction(value.transform)) {
    registry.transforms.set(name, valueSlot(value.transform))
  } else if (options.override || !slot.factory) registry.transforms.delete(name)
}

/** An older name for a member, which follows whatever bears the new one. */
function alias(name: string, formerly: string): AnyFactory {
  return factory(formerly, [name], (found) => found[name])
}

/** Adds what a factory needs, and its older name. */
function complete(registry: Registry, slot: Slot): void {
  if (!slot.factory) return
  const { fn, needs, meta } = slot.factory
  for (let i = 0; i < needs.length; i++) registry.install(needs[i])
  if (meta?.formerly && meta.isTransformFunction) registry.transforms.set(meta.formerly, slot)
  else if (meta?.formerly) registry.install(alias(fn, meta.formerly))
}

/**
 * Fills a new registry with the library's own list, which needs none of the checks. This runs cold, for hundreds of
 * members, where even iterators cost more than the work.
 */
export function installLibrary(registry: Registry, factories: readonly AnyFactory[]): void {
  const { slots, transforms } = registry
  factories
    .map((factory) => {
      const slot: Slot = { factory, ready: false }
      const table = factory.meta?.isTransformFunction ? transforms : slots
      table.set(factory.fn, slot)
      return slot
    })
    .forEach((slot) => {
      complete(registry, slot)
    })
}

function restore<Value>(table: Map<string, Value>, saved: Map<string, Value>): void {
  table.clear()
  for (const [name, value] of saved) table.set(name, value)
}

/** Adds members to an instance: all of them, or after an error none. */
export function importInto(target: ImportTarget, items: unknown, options: ImportOptions): void {
  const { registry } = target
  const additions = flattenImports(items, options.silent).flatMap((entry) => plan(target, entry, options))
  pinHandedOut(registry)
  const [slots, transforms] = [new Map(registry.slots), new Map(registry.transforms)]
  try {
    // The new names come first, since any factory of this call may depend on them.
    const free = additions.filter((addition) => !addition.clashes)
    for (const { name, slot } of free) place(registry, name, slot, options)
    for (const { slot } of free) complete(registry, slot)
    for (const addition of additions) {
      if (addition.clashes) extend(target, addition, options)
      else if (addition.slot.factory?.meta?.lazy === false) registry.resolve(addition.slot)
    }
  } catch (error) {
    restore(registry.slots, slots)
    restore(registry.transforms, transforms)
    throw error
  } finally {
    registry.revision++
  }
  registry.slots.forEach((slot, name) => {
    if (slot === slots.get(name)) return
    target.publish(name)
    for (const listener of registry.importListeners) listener(name)
  })
}
