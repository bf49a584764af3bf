/** The solutions of one equation: every candidate is tried in it. */

import { modulus } from '../../kernels/complex/arithmetic.js'
import { attempt } from '../normal-form/attempt.js'
import { expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { at } from '../normal-form/functions.js'
import { withSplitLogarithms } from '../normal-form/logarithms.js'
import { HALF, isPositive, type NormalForm, separate, single } from '../normal-form/normal-form.js'
import { decimal, evaluate, hasParameters, isInexact, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isInDomain, signOf, valueAt } from './domain.js'
import { candidatesOf, type Setting } from './isolate.js'
import { rootsOfHighDegree } from './polynomial-roots.js'

/** How many sets of values for its parameters a solution may fail before it counts as false. */
const ROUNDS = 80

function inOrder(problem: SymbolicProblem, roots: NormalForm[]): NormalForm[] {
  if (roots.some((root) => hasParameters(problem, root))) return roots
  return roots
    .map((root) => ({ root, ...evaluate(problem, root) }))
    .sort((a, b) => Number(!!a.im) - Number(!!b.im) || a.re - b.re || a.im - b.im)
    .map(({ root }) => root)
}

/** The shorter of a constant as it is and with its logarithms taken apart, in which they may cancel. */
function tidied(root: NormalForm): NormalForm {
  const plain = expanded(root)
  if (!root.atoms().some(({ name }) => name === 'log')) return plain
  const split = attempt(() => expanded(factored(withSplitLogarithms(root))))
  return split && split.key.length < plain.key.length ? split : plain
}

/** The distinct zeros that meet the conditions: all of a rational function, the real ones of any other. */
export function zerosOf(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
  setting: Setting = {},
): NormalForm[] {
  const conditions = (setting.conditions ?? []).filter((condition) => condition.form.has(x))
  const isReal = !isRationalIn(form, x) || conditions.some(({ is }) => is !== 'nonzero')
  const poles = conditions.map((condition) => condition.form)
  const many = isReal ? undefined : rootsOfHighDegree(problem, form, x, poles)
  if (many) return inOrder(problem, many.map(expanded))
  const isImaginary = (part: NormalForm): boolean =>
    !part.has(x) && !hasParameters(problem, part) && evaluate(problem, part).im !== 0
  if (
    isReal &&
    form
      .atoms()
      .some((atom) =>
        isImaginary(single(atom, atom.kind === 'base' && atom.args[0].ratio ? HALF : undefined)),
      )
  )
    problem.fail('only a rational equation may have constants that are not real')

  function holds(root: NormalForm, round: number): boolean {
    const value = evaluate(problem, root, { round })
    if (isReal && (Math.abs(value.im) > 1e-14 * value.size || Number.isNaN(value.re))) return false
    const sample = { round, isReal, known: [x, isReal ? { re: value.re, im: 0 } : value] } as const
    const isZeroOf = (other: NormalForm, tolerance: number): boolean => {
      const direct = evaluate(problem, other, sample)
      if (isInexact(root)) return vanishes(direct, tolerance)
      const exact = attempt(() => expanded(at(other, x, root)))
      if (!exact) return false
      if (exact.terms.length === 1 && exact.terms[0].factors.every(([atom]) => isPositive(atom))) return false
      if (Number.isNaN(direct.re) && isReal && value.size < Infinity && !setting.conditions) return false
      return exact.ratio
        ? exact.isZero
        : vanishes(direct, tolerance) || vanishes(evaluate(problem, exact, { round, isReal }), tolerance)
    }
    if (isReal)
      return (
        isInDomain(problem, conditions, x, root, round) && hasRealPowers(root, round) && isZeroOf(form, 1e-12)
      )
    if (
      poles.some((pole) => isZeroOf(pole, 1e-14) || (!isInexact(root) && !attempt(() => at(pole, x, root))))
    )
      return false
    if (vanishes(evaluate(problem, form, sample), 1e-12)) return true
    return (
      separate(factored(form).asTerm(), x)[1].some(
        ([atom, { n }]) => n > 0n && isZeroOf(single(atom), 1e-12),
      ) || problem.fail('a solution could not be verified')
    )
  }

  /** A negative base needs a whole exponent, and 0 a positive one. */
  const hasRealPowers = (root: NormalForm, round: number): boolean =>
    form.atoms().every(({ name, args }) => {
      if (name !== 'pow' || args.length !== 2) return true
      const [u, v] = args.map((arg) => valueAt(problem, arg, x, root, round))
      const sign = signOf(u)
      return sign > 0 || (sign === 0 ? signOf(v) > 0 : Math.abs(v.re - Math.round(v.re)) <= 1e-14 * v.size)
    })

  const found: { root: NormalForm; re: number; im: number }[] = []
  for (const candidate of candidatesOf(problem, form, x, setting)) {
    const isSymbolic = hasParameters(problem, candidate)
    const value = evaluate(problem, candidate)
    const root = isSymbolic ? candidate : isInexact(candidate) ? decimal(value) : tidied(candidate)
    const rounds = isReal && (isSymbolic || hasParameters(problem, form, x)) ? ROUNDS : 1
    const isRepeated = found.some(
      (other) =>
        other.root.key === root.key ||
        (!(root.ratio && other.root.ratio) &&
          (isReal || root.atoms().some(({ kind }) => kind === 'call')) &&
          modulus({ re: other.re - value.re, im: other.im - value.im }) < 1e-15 * value.size),
    )
    if (!isRepeated && Array.from({ length: rounds }).some((_, round) => holds(root, round)))
      found.push({ root, ...value })
  }
  return inOrder(
    problem,
    found.map(({ root }) => root),
  )
}
