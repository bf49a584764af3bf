/**
 * Functions at the border of a sandbox. A host's function steps out of the sandbox when it is called, so whatever
 * text can hand to it must step back in: our functions are bound to the sandbox as soon as they become values.
 */
import { type Confinement, confined, currentRun, released } from '../../kernels/run.js'
import { dispatcherOf } from '../dispatch/dispatcher.js'
import { isFunction, isObject } from '../is.js'
import type { Operation } from '../types.js'

const originals = new WeakMap<object, Operation>()
const guests = new WeakMap<Operation, Operation>()
const bound = new WeakMap<Confinement, WeakMap<Operation, Operation>>()

const OURS: unique symbol = Symbol()

/** Marks a function that the library hands out, so that it is not taken for the host's when it comes back in a scope. */
export function ours<Fn extends object>(fn: Fn & { [OURS]?: true }): Fn {
  fn[OURS] = true
  return fn
}

const isOurs = (fn: Operation): boolean => OURS in fn || !!dispatcherOf(fn)

/** A Proxy, since callers read a function's `signatures`, `length` and `rawArgs`. */
function standIn(
  known: WeakMap<Operation, Operation>,
  fn: Operation,
  enter: (work: () => unknown) => unknown,
): Operation {
  let made = known.get(fn)
  if (!made) {
    made = new Proxy(fn, { apply: (_, self, args) => enter(() => fn.apply(self, args)) })
    known.set(fn, made)
    originals.set(made, fn)
  }
  return made
}

/** The function behind a stand-in. Any other value is itself. */
export const originalOf = (value: unknown): unknown => (isFunction(value) && originals.get(value)) || value

/** A function that the host gave, to be called from a sandbox. If it is one of ours, it stays inside. */
export const asGuest = (fn: Operation): Operation =>
  originals.has(fn) || isOurs(fn) ? fn : standIn(guests, fn, released)

/** One of our functions, which is confined wherever it is called. */
export function boundTo(confinement: Confinement, fn: Operation): Operation {
  if (originals.has(fn)) return fn
  const known = bound.get(confinement) ?? new WeakMap()
  bound.set(confinement, known)
  return standIn(known, fn, (work) => confined(confinement, work))
}

/** A value that text has read from the scope, or from an object in it. */
export function fromHost<Value>(value: Value): Value | Operation {
  if (!isFunction(value)) return value
  const { confinement } = currentRun()
  if (!confinement) return value
  return isOurs(value) ? boundTo(confinement, value) : asGuest(value)
}

/** A value that one of our functions has made: it may be a function, or an object of them, as a distribution is. */
export function fromLibrary(value: unknown): unknown {
  const { confinement } = currentRun()
  if (!confinement) return value
  if (isFunction(value)) return boundTo(confinement, value)
  const isLoose = (part: unknown): part is Operation => isFunction(part) && !originals.has(part)
  if (!isObject(value) || !Object.values(value).some(isLoose)) return value
  const copy = { ...value }
  for (const [key, part] of Object.entries(copy)) if (isLoose(part)) copy[key] = boundTo(confinement, part)
  return copy
}

export const isGuest = (fn: Operation): boolean => guests.get(originals.get(fn) ?? fn) === fn
