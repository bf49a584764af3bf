/** Limits at any point, from one side or both. */
import { point } from '../../kernels/complex/arithmetic.js'
import { attempt } from '../normal-form/attempt.js'
import { expanded } from '../normal-form/expansion.js'
import { apply, at, replace } from '../normal-form/functions.js'
import { isLogarithm } from '../normal-form/logarithms.js'
import { dependsOn, type NormalForm, single, variable } from '../normal-form/normal-form.js'
import { evaluate, hasParameters, type Value } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isIdentity } from '../proof/identity.js'
import { type Limit, limitAtInfinity, OutsideDomain } from './gruntz.js'

/** A negative number to a growing power is the term of a sequence, whose sign alternates. */
const asSequence = (form: NormalForm, x: string): NormalForm =>
  replace(form, (atom, exponent) => {
    const log =
      atom.name === 'exp' &&
      dependsOn(atom, x) &&
      atom.args[0].terms[0].factors.find(
        ([inner]) => isLogarithm(inner) && inner.args[0].ratio && inner.args[0].isNegative,
      )
    if (!log) return undefined
    const power = atom.args[0].times(exponent).over(single(log[0]))
    return apply('cos', power.times(variable('pi'))).times(
      apply('exp', power.times(apply('log', log[0].args[0].times(-1)))),
    )
  })

/** Whether the values on the way settle, beyond doubt of rounding, on something else. */
function isRefuted(problem: SymbolicProblem, form: NormalForm, x: string, limit: Limit): boolean {
  const values = [1e3, 1e4, 1e5, 1e9, 1e30, 1e100].map((far) =>
    evaluate(problem, form, { known: [x, point(far, 0)] }),
  )
  const isSure = ({ re, size }: Value): boolean => size < 1e9 * Math.abs(re)
  const sure = values.filter(isSure).map(({ re }) => re)
  const [c] = sure
  if (!values.slice(0, 3).every(isSure) || sure.some((value) => Math.abs(value - c) > 1e-4 * Math.abs(c)))
    return false
  return typeof limit === 'number' || Math.abs(evaluate(problem, limit).re - c) > 1e-2 * Math.abs(c)
}

/** Undefined if the form has no real values on that side. */
function fromSide(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  place: Limit,
  side: number,
): Limit | undefined {
  const X = variable(x)
  const moved =
    typeof place === 'number'
      ? asSequence(at(form, x, X.times(Math.sign(place))), x)
      : at(form, x, place.plus(X.pow(-1).times(side)))
  try {
    const limit = limitAtInfinity(problem, moved, x)
    return isRefuted(problem, moved, x, limit) ? problem.fail('the limit could not be verified') : limit
  } catch (error) {
    if (error instanceof OutsideDomain) return undefined
    throw error
  }
}

/** The value, where the form is made of parts that are continuous at the point. */
function bySubstitution(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  place: NormalForm,
): NormalForm | undefined {
  const parts = form.atoms().filter((atom) => atom.kind === 'call' && dependsOn(atom, x))
  if (
    !parts.some(({ name }) => /^(gamma|factorial|zeta)$/.test(name)) ||
    parts.some(({ name }) => !/^(gamma|factorial|zeta|exp|sin|cos)$/.test(name))
  )
    return undefined
  const value = attempt(() => expanded(at(form, x, place)))
  return value && !hasParameters(problem, value) && evaluate(problem, value).size < 1e12 ? value : undefined
}

/** With both sides, one on which the form is not real does not count. */
export function limitOfForm(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  place: Limit,
  side?: unknown,
): Limit {
  if (side !== undefined && side !== 'left' && side !== 'right')
    problem.fail('the side must be "left" or "right"')
  const direct = typeof place === 'number' ? undefined : bySubstitution(problem, form, x, place)
  if (direct) return direct
  const sides = typeof place === 'number' || side === 'right' ? [1] : side ? [-1] : [-1, 1]
  const [first, second = first] = sides.flatMap((sign) => fromSide(problem, form, x, place, sign) ?? [])
  if (first === undefined) problem.fail('the expression is not real near the point')
  const agree =
    typeof first === 'number' || typeof second === 'number'
      ? first === second
      : isIdentity(problem, first.minus(second))
  return agree
    ? second
    : problem.fail(
        `it does not exist, being ${problem.writePlace(first)} from the left and ${problem.writePlace(second)} from the right`,
      )
}
