/** The arithmetic of a Range: from the attributes that a user gives to a start, a step and a length. */
import { isCollection, isComplex, isFraction, isUnit } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Operation } from '../../core/types.js'
import { isReal } from '../../scalars/exact-conversion.js'
import { entriesOf, flattened } from '../dense/nested.js'
import { broadcast, mapEntries } from '../entrywise.js'
import { isExactZero } from '../zero.js'

export interface ScalarArithmetic {
  add: Operation
  subtract: Operation
  multiply: Operation
  divide: Operation
}

/** Any consistent subset defines a range. Of too many, `end` is ignored first, and then `last`. */
export interface RangeAttributes {
  start?: unknown
  step?: unknown
  length?: unknown
  /** The bound that entries stay short of. */
  end?: unknown
  /** The bound that entries may reach. */
  last?: unknown
}

export interface Progression {
  start: unknown
  step: unknown
  length: number
}

/** A count of steps this close to a whole number, relative to its size, is that number. */
const RELATIVE_SLACK = 1e-12
/** However large the round-off may be, no more of a step than this is forgiven. */
const MAX_SLACK = 0.01

/** Applies a scalar operation to scalars or vectors. */
export function lifted(operation: Operation, x: unknown, y: unknown): unknown {
  if (isCollection(x))
    return isCollection(y) ? broadcast(x, y, operation) : mapEntries(x, (entry) => operation(entry, y))
  return isCollection(y) ? mapEntries(y, (entry) => operation(x, entry)) : operation(x, y)
}

const componentsOf = (x: unknown): unknown[] => (isCollection(x) ? flattened(entriesOf(x)) : [x])

export const isZeroStep = (step: unknown): boolean =>
  isCollection(step) ? componentsOf(step).every(isZeroStep) : isExactZero(isUnit(step) ? step.value : step)

/** `start + count * step`. */
export function advance(
  { add, multiply }: ScalarArithmetic,
  start: unknown,
  step: unknown,
  count: number,
): unknown {
  if (count === 0) return start
  if (typeof start === 'number' && typeof step === 'number') return start + count * step
  if (step === 0) return start
  const times: Operation = (part) => multiply(part, typeof part === 'bigint' ? BigInt(count) : count)
  return lifted(add, start, lifted(times, step, count))
}

function wholeSteps(steps: number, slack: number, inclusive: boolean): number {
  if (Number.isNaN(steps)) return 0
  const forgiven = Math.min(slack, MAX_SLACK)
  return Math.max(0, inclusive ? Math.floor(steps + forgiven) + 1 : Math.ceil(steps - forgiven))
}

/** How many steps from `start` stay before `bound`, round-off forgiven. */
export function countNumbers(start: number, step: number, bound: number, inclusive: boolean): number {
  const steps = (bound - start) / step
  if (Number.isInteger(start) && Number.isInteger(step) && Number.isInteger(bound))
    return wholeSteps(steps, 0, inclusive)
  const cancellation = (2 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(bound))) / Math.abs(step)
  return wholeSteps(steps, cancellation + RELATIVE_SLACK * Math.abs(steps), inclusive)
}

function countScalar(
  math: ScalarArithmetic,
  start: unknown,
  step: unknown,
  bound: unknown,
  inclusive: boolean,
): number {
  if (typeof start === 'number' && typeof step === 'number' && typeof bound === 'number')
    return countNumbers(start, step, bound, inclusive)
  if (bound === Infinity || bound === -Infinity)
    return wholeSteps(bound / Number(isUnit(step) ? step.value : step), 0, inclusive)
  const distance = math.subtract(bound, start)
  if (typeof distance === 'bigint' && typeof step === 'bigint') {
    const far = step < 0n ? -distance : distance
    const stride = step < 0n ? -step : step
    return far < 0n ? 0 : Number((far + stride - (inclusive ? 0n : 1n)) / stride)
  }
  const ratio =
    isUnit(distance) && isUnit(step) ? math.divide(distance.value, step.value) : math.divide(distance, step)
  const steps = isComplex(ratio) ? ratio.re : Number(ratio)
  const slack = RELATIVE_SLACK * Math.abs(steps)
  if (isComplex(ratio) && Math.abs(ratio.im) > slack)
    throw new Error('The steps of a range must lead to its end')
  return wholeSteps(steps, isFraction(ratio) ? 0 : slack, inclusive)
}

/** How many entries lie before `bound`. Vectors stop as soon as one component does. */
function countEntries(
  math: ScalarArithmetic,
  start: unknown,
  step: unknown,
  bound: unknown,
  inclusive: boolean,
): number {
  if (isZeroStep(step)) throw new Error('Step must not be zero')
  if (!(isCollection(start) || isCollection(step) || isCollection(bound)))
    return countScalar(math, start, step, bound, inclusive)
  const pairs = lifted((from, by) => ({ from, by }), start, step)
  const count: Operation = (pair, to) => {
    const { from, by } = pair as { from: unknown; by: unknown }
    return isZeroStep(by) ? Infinity : countScalar(math, from, by, to, inclusive)
  }
  return componentsOf(lifted(count, pairs, bound)).reduce<number>(
    (least, n) => Math.min(least, Number(n)),
    Infinity,
  )
}

export const isRangeScalar = (x: unknown): boolean => isReal(x) || isComplex(x) || isUnit(x)

function checkedAttribute(name: string, value: unknown): unknown {
  if (value == null) return undefined
  if (isRangeScalar(value)) return value
  if (!isCollection(value)) throw new TypeError(`Parameter ${name} must be a number or bigint`)
  return Array.isArray(value) ? mapEntries(value, (entry) => entry) : value.clone()
}

/** Gives `start` and `step` the type of their sum, and throws if they have none. */
export function inOneType(
  math: ScalarArithmetic,
  start: unknown,
  step: unknown,
): [start: unknown, step: unknown] {
  if (typeof start === typeof step && (typeof start === 'number' || typeof start === 'bigint'))
    return [start, step]
  const sum = lifted(math.add, start, step)
  if (isCollection(sum) || isUnit(sum) || typeName(start) === typeName(step)) return [start, step]
  const zero = math.subtract(sum, sum)
  return [math.add(start, zero), math.add(step, zero)]
}

function stepBetween(math: ScalarArithmetic, start: unknown, bound: unknown, steps: number): unknown {
  const divide: Operation = (part) =>
    math.divide(part, typeof part === 'bigint' && part % BigInt(steps) === 0n ? BigInt(steps) : steps)
  return lifted(divide, lifted(math.subtract, bound, start), steps)
}

export function resolveAttributes(math: ScalarArithmetic, given: RangeAttributes): Progression {
  let start = checkedAttribute('start', given.start)
  let step = checkedAttribute('step', given.step)
  const inclusive = given.last != null
  const bound = inclusive ? checkedAttribute('last', given.last) : checkedAttribute('end', given.end)
  const length = given.length == null ? undefined : Number(given.length)
  if (length !== undefined && !(length >= 0 && length === Math.floor(length)))
    throw new RangeError(`The length of a range must be a whole number or Infinity (length: ${given.length})`)

  const steps = length === undefined || bound === undefined ? undefined : length - Number(inclusive)
  if (steps === Infinity && (start === undefined || step === undefined))
    throw new RangeError('An infinite range has no end')
  if (steps !== undefined && steps > 0 && start !== undefined) step ??= stepBetween(math, start, bound, steps)
  step ??= typeof (start ?? bound) === 'bigint' ? 1n : 1
  start ??= steps === undefined ? lifted(math.subtract, step, step) : advance(math, bound, step, -steps)
  ;[start, step] = inOneType(math, start, step)
  if (length !== undefined) return { start, step, length }
  return { start, step, length: bound === undefined ? 0 : countEntries(math, start, step, bound, inclusive) }
}
