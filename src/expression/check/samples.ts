/** The sample values that the checker follows through a formula, and the library calls that it may try on them. */

import { arityOf } from '../../core/dispatch/counted.js'
import { dispatcherOf } from '../../core/dispatch/dispatcher.js'
import { isTypedFunction } from '../../core/dispatch/typed-function.js'
import type { AnyFactory } from '../../core/instance/factory.js'
import type { Members } from '../../core/instance/members.js'
import { PRIVILEGED } from '../../core/instance/namespace.js'
import { isUserFactory } from '../../core/instance/user-factory.js'
import { isComplex, isDate, isFunction, isMatrix, isRecord, isUnit, lazyRangeOf } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import { reserve } from '../../kernels/budget.js'
import { isReal } from '../../scalars/exact-conversion.js'
import type { Problem } from './problems.js'

/** What is known of a value. Where nothing is, there is no fact. */
export interface Fact {
  sample: unknown
  /** Whether the value is the sample itself, and not only of its kind. */
  isExact?: boolean
  /** For a function that the formula defines. */
  parameters?: number
  /** For a property that the sample lacks: what to report, once that turns out to matter. */
  absence?: Problem
}

export const isScalar = (x: unknown): boolean => isReal(x) || isComplex(x) || isUnit(x)

const isPlain = (x: unknown): boolean =>
  isScalar(x) || isDate(x) || typeof x === 'string' || typeof x === 'boolean'

/** A sample says nothing where it is null, a promise, or of a class that we do not know. */
export function factOf(sample: unknown): Fact | undefined {
  return isPlain(sample) ||
    isFunction(sample) ||
    isRecord(sample) ||
    Array.isArray(sample) ||
    isMatrix(sample)
    ? { sample }
    : undefined
}

/** Makes copies of arguments that hold nothing of the program's: no function to call, and no array to change. */
export class StandIns {
  /** Whether an object or a function had to be replaced, so that a result says nothing. */
  areInexact = false

  readonly of = (x: unknown): unknown => {
    if (x == null || isPlain(x) || lazyRangeOf(x)) return x
    reserve(Array.isArray(x) ? x.length : 1)
    if (Array.isArray(x)) return x.map(this.of)
    if (isMatrix(x)) return x.map((entry) => this.of(entry))
    this.areInexact = true
    return isFunction(x) ? () => undefined : {}
  }
}

const hasDefaults = (registry: Members, { needs }: AnyFactory): boolean =>
  needs.every((need) => registry.slots.get(need.fn)?.factory === need && hasDefaults(registry, need))

const readsText = ({ fn, needs }: AnyFactory): boolean => fn === '#textEvaluator' || needs.some(readsText)

/** Whether a member is the library's own, and neither changes anything nor evaluates text. */
export function isPure(registry: Members, name: string): boolean {
  const { factory, value } = registry.slots.get(name) ?? {}
  if (isFunction(value) && arityOf(value)) return true
  if (!factory || isUserFactory(factory) || PRIVILEGED.has(name) || /random/i.test(name)) return false
  const transform = registry.transforms.get(name)
  if (transform && transform.factory?.needs[0] !== factory) return false
  return !!dispatcherOf(registry.find(name)) && !readsText(factory) && hasDefaults(registry, factory)
}

/** The numbers of arguments that a typed function takes, as ranges. */
export function argumentCounts(fn: unknown): [least: number, most: number][] | undefined {
  const arity = isFunction(fn) && arityOf(fn)
  if (arity) return [arity]
  if (!isTypedFunction(fn)) return undefined
  return fn._typedFunctionData.signatures.map(({ params }) => [
    params.length,
    params.some(({ restParam }) => restParam) ? Infinity : params.length,
  ])
}

/** What holds whichever of two values it is. */
export function either(a: Fact | undefined, b: Fact | undefined): Fact | undefined {
  if (!a || !b || !isPlain(a.sample) || typeName(a.sample) !== typeName(b.sample)) return undefined
  return isUnit(a.sample) && isUnit(b.sample) && !a.sample.equalBase(b.sample)
    ? undefined
    : { sample: a.sample }
}
