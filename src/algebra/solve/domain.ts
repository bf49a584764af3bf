/** Where a form is real, and where it is smooth. */
import { point } from '../../kernels/complex/arithmetic.js'
import { attempt } from '../normal-form/attempt.js'
import { expanded } from '../normal-form/expansion.js'
import { at } from '../normal-form/functions.js'
import { knownOf } from '../normal-form/known-functions.js'
import { type NormalForm, separate, single } from '../normal-form/normal-form.js'
import { evaluate, isInexact, type Value, vanishes } from '../normal-form/numeric.js'
import type { Condition, SymbolicProblem } from '../normal-form/symbolic-problem.js'

/** The forms at whose zeros a form may fail to be smooth. Undefined stands for a function that is not understood. */
export const hazardsOf = (form: NormalForm, x: string): (NormalForm | undefined)[] =>
  form.terms.flatMap((term) =>
    separate(term, x)[1].flatMap(([atom, { n, d }]) => {
      const { kind, name, args } = atom
      const hazards = args.flatMap((arg) => hazardsOf(arg, x))
      if ((n < 0n || d > 1n) && name !== 'exp') hazards.push(single(atom))
      if (kind !== 'call' || knownOf(atom).isSmooth) return hazards
      if (/^(asin|acos|atanh|acosh)$/.test(name)) return [...hazards, args[0].minus(1), args[0].plus(1)]
      return [...hazards, /^(log|abs|cbrt|sign)$/.test(name) ? args[0] : undefined]
    }),
  )

/** The value of a form at a point: by exact substitution where the point is exact, and NaN where it has no real one. */
export function valueAt(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  place: NormalForm,
  round = 0,
): Value {
  if (isInexact(place))
    return evaluate(problem, form, { round, isReal: true, known: [x, point(evaluate(problem, place).re, 0)] })
  const exact = attempt(() => expanded(at(form, x, place)))
  return exact
    ? evaluate(problem, exact, { round, isReal: true })
    : { re: Number.NaN, im: 0, size: Number.NaN }
}

/** -1, 0 or 1, where a value within its rounding error counts as 0. NaN if it is not real. */
export const signOf = (value: Value): number => (vanishes(value, 1e-14) ? 0 : Math.sign(value.re))

export const allows = ({ is }: Condition, sign: number): boolean =>
  sign > 0 || (sign === 0 ? is === 'nonnegative' : sign < 0 && is === 'nonzero')

/** Whether every part of the input, as it is written, is real at a point. */
export const isInDomain = (
  problem: SymbolicProblem,
  conditions: readonly Condition[],
  x: string,
  place: NormalForm,
  round = 0,
): boolean =>
  conditions.every((condition) => {
    if (!condition.form.has(x)) return true
    const value = valueAt(problem, condition.form, x, place, round)
    // An exact product that underflows is not 0.
    const isTiny =
      value.size === 0 &&
      !isInexact(place) &&
      !at(condition.form, x, place).isZero &&
      place.terms.length === 1 &&
      !place.ratio
    return allows(condition, isTiny && condition.form.terms.length === 1 ? 1 : signOf(value))
  })
