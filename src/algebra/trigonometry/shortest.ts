/** The shortest of several spellings of a trigonometric expression. */
import { Rational } from '../../kernels/big/rational.js'
import { withTangents } from '../calculus/antiderivative.js'
import { linearized } from '../calculus/substitutions.js'
import { attempt } from '../normal-form/attempt.js'
import { expanded, factored, overCommonDenominator } from '../normal-form/expansion.js'
import { apply, mapFactors, rebuild, termsOf } from '../normal-form/functions.js'
import { formOf, type NormalForm, single, sum } from '../normal-form/normal-form.js'
import { evaluate, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isIdentity, withoutInverseAngles } from '../proof/identity.js'
import type { HashedTree } from '../tree/hashed-tree.js'
import { inCommonAngles, isWave, withoutSquaresOf } from './angles.js'

/** A call weighs as much as this many operators. */
const CALL_WEIGHT = 4

function weightOf(tree: HashedTree): number {
  // No recursion, since a long sum is as deep as it is long.
  const parts = [tree]
  for (const { args } of parts) parts.push(...args)
  return parts.reduce((total, { kind }) => total + (kind === 'call' ? CALL_WEIGHT : 1), 0)
}

const RECIPROCALS = new Map(Object.entries({ sin: 'csc', cos: 'sec', sinh: 'csch', cosh: 'sech' }))

/** Writes lone reciprocals of sines and cosines as cosecants and secants. */
const withSecants = (form: NormalForm): NormalForm =>
  mapFactors(form, (atom, exponent) => {
    const name = exponent.n < 0n && RECIPROCALS.get(atom.name)
    return name ? apply(name, ...atom.args).pow(exponent.negate()) : rebuild(atom, exponent, withSecants)
  })

const distinct = (forms: NormalForm[]): NormalForm[] => [
  ...new Map(forms.map((form) => [form.key, form])).values(),
]

/** Single functions of the angles at hand, of which the form may be a multiple, or a multiple plus a constant. */
function* guesses(problem: SymbolicProblem, form: NormalForm): Iterable<NormalForm> {
  const calls = form
    .atoms()
    .filter(({ name, args }) => args.length === 1 && /^(sinh?|cosh?|tanh)$/.test(name))
  const given = distinct(calls.map(({ args: [u] }) => u)).slice(0, 4)
  const angles = given.flatMap((u, i) => [
    u,
    u.times(2),
    u.over(2),
    u.times(3),
    ...given.slice(0, i).flatMap((v) => [u.plus(v), u.minus(v), u.plus(v).over(2)]),
  ])
  const suffix = calls.some(isWave) ? '' : 'h'
  const [a, b] = [0, 3].map((round) => evaluate(problem, form, { round }).re)
  const ratioNear = (value: number): Rational | undefined =>
    Math.abs(value * 720 - Math.round(value * 720)) < 1e-6
      ? new Rational(BigInt(Math.round(value * 720)), 720n)
      : undefined
  const constant = Math.abs(a - b) < 1e-9 && ratioNear(a)
  if (constant) yield formOf(constant)
  for (const u of angles.filter((angle) => !angle.isZero)) {
    for (const text of ['sin', 'cos', 'tan', 'cot', 'sec', 'csc'].flatMap((name) => [
      `${name}${suffix}(u)`,
      `${name}${suffix}(u)^2`,
    ])) {
      const guess = attempt(() => problem.formula(text, { u }))
      const [p, q] = guess ? [0, 3].map((round) => evaluate(problem, guess, { round }).re) : []
      const [scale, offset] = [ratioNear((a - b) / (p - q)), ratioNear(a - (p * (a - b)) / (p - q))]
      if (guess && scale?.n && offset) yield guess.times(scale).plus(offset)
    }
  }
}

export function shortestOf(problem: SymbolicProblem, given: NormalForm): NormalForm {
  if (given.terms.length < 2 && given.atoms().every(({ kind }) => kind === 'symbol')) return given
  const form = withoutInverseAngles(
    problem,
    mapFactors(given, (atom, exponent) =>
      atom.kind === 'base' && exponent.d === 1n
        ? single(atom, exponent)
        : rebuild(atom, exponent, (arg) => shortestOf(problem, arg)),
    ),
  )
  const reductions = (['sin', 'cos'] as const).map(
    (name) => (part: NormalForm) => withoutSquaresOf(name, part),
  )
  const styles = [...reductions, (part: NormalForm) => linearized(problem, part)]
  const spellings = distinct([form, attempt(() => inCommonAngles(form)) ?? form]).flatMap((start) => {
    const [above, below] = attempt(() => overCommonDenominator(factored(start))) ?? []
    if (!above || !below) return []
    const [tops, bottoms] = [above, below].map((part) =>
      distinct([part, ...styles.flatMap((style) => attempt(() => style(part)) ?? [])]),
    )
    return tops.flatMap((top) =>
      bottoms.flatMap(
        (bottom) => attempt(() => [factored(top.over(bottom)), expanded(top.over(bottom))]) ?? [],
      ),
    )
  })
  const byTerms = form.terms.length > 1 ? [sum(termsOf(form).map((term) => shortestOf(problem, term)))] : []
  const guessed = [...guesses(problem, form)].filter((guess) => isIdentity(problem, guess.minus(form)))
  const [best] = distinct([form, ...guessed, ...byTerms, ...spellings])
    .map((candidate) => ({ candidate, weight: weightOf(problem.printer.form(spelled(candidate))) }))
    .sort((a, b) => a.weight - b.weight)
  const error = evaluate(problem, best.candidate.minus(given))
  return Number.isNaN(error.re) || vanishes(error, 1e-10) ? best.candidate : given
}

export const spelled = (form: NormalForm): NormalForm => withSecants(withTangents(form))
