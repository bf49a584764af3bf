/** Carries the numbers, BigNumbers, units and complex values of a differential equation to plain reals, and back. */
import { isComplex, isUnit } from '../../core/is.js'
import type { Complex } from '../../core/types.js'
import type { OdeProblem } from '../../kernels/calculus/ode/solve.js'
import type { RealField } from '../../kernels/linalg/field.js'

/** The value of a unit in SI, and any other scalar itself. */
export const bare = (x: unknown): unknown => (isUnit(x) ? bare(x.value ?? 1) : x)

export interface Reals<R> {
  field: RealField<R>
  read(x: unknown): R
  write(x: R): unknown
}

/** `value` in the unit of `model`, if that has one. */
function dressedLike(model: unknown, value: unknown): unknown {
  return isUnit(model) ? model._withValue(value) : value
}

export interface GivenProblem {
  f(t: unknown, y: unknown[]): unknown[]
  span: unknown[]
  times?: unknown[]
  initial: unknown[]
}

export interface Translation<R> extends OdeProblem<R> {
  time(t: R): unknown
  state(y: R[]): unknown[]
}

/** Raised by a problem that was taken for real when a slope turns out not to be. */
export class TurnsComplex extends Error {
  readonly model: Complex

  constructor(model: Complex) {
    super('The slope is complex')
    this.model = model
  }
}

/** With a `complex` value to model others on, each component becomes two: its real and its imaginary part. */
export function translate<R>(
  { field, read, write }: Reals<R>,
  { f, span, times, initial }: GivenProblem,
  complex?: Complex,
): Translation<R> {
  const readReal = (x: unknown): R => {
    if (isComplex(x)) throw new TurnsComplex(x)
    return read(x)
  }
  const parts = (x: unknown): R[] => (isComplex(x) ? [read(x.re), read(x.im)] : [read(x), field.zero])
  const flatten = (y: unknown[]): R[] =>
    complex ? y.map(bare).flatMap(parts) : y.map((x) => readReal(bare(x)))
  function component(y: R[], i: number): unknown {
    if (!complex) return write(y[i])
    const [re, im] = [y[2 * i], y[2 * i + 1]]
    if (field.isZero(im) && !isComplex(bare(initial[i]))) return write(re)
    return new (Object(complex.constructor))(field.toNumber(re), field.toNumber(im))
  }
  const time = (t: R): unknown => dressedLike(span[0], write(t))
  const state = (y: R[]): unknown[] => initial.map((model, i) => dressedLike(model, component(y, i)))
  const [start, end] = span.map((t) => read(bare(t)))
  return {
    f: (t, y) => flatten(f(time(t), state(y))),
    start,
    end,
    stops: times?.map((t) => read(bare(t))),
    initial: flatten(initial),
    time,
    state,
  }
}
