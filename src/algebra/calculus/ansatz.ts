/**
 * Integration by undetermined coefficients, in the manner of Risch and Norman. It finds what no single term shows, such as the
 * derivative of a product or a quotient. A term of an antiderivative, times the logarithmic derivative of one of its factors,
 * gives terms of the integrand, so the candidates are those terms divided by such derivatives.
 */
import { ONE } from '../../kernels/big/rational.js'
import { expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { apply } from '../normal-form/functions.js'
import { knownOf } from '../normal-form/known-functions.js'
import { dependsOn, type NormalForm, product, separate, single, termOf } from '../normal-form/normal-form.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { numeratorOf } from '../proof/identity.js'
import { byKernels, combined, powersBelow, weightsFor } from '../rational/combination.js'
import { excessOf, factorsIn } from '../rational/decomposition.js'

const MOST_CANDIDATES = 70

/** For `R K`, where `R` and `K' / K` are rational, all that an antiderivative `S K` can be made of. */
function overKernels(problem: SymbolicProblem, f: NormalForm, x: string): NormalForm[] {
  return byKernels(expanded(f), x).flatMap(([rational, kernel]) => {
    const factors = factorsIn(rational, x)
    const growth = factored(problem.derivative(kernel, x).over(kernel))
    const below = factors.flatMap(([base, power]): [NormalForm, number][] =>
      power < -1 ? [[base, -power - 1]] : [],
    )
    const poles = isRationalIn(growth, x) ? factorsIn(growth, x).filter(([, power]) => power < 0) : []
    const count = excessOf(below, x) + Math.max(excessOf(factors, x), poles.length > 0 ? 0 : -1) + 2
    const denominator = product(below.map(([base, power]) => base.pow(power)))
    return powersBelow(x, Math.min(count, MOST_CANDIDATES)).map((power) =>
      power.times(kernel).over(denominator),
    )
  })
}

export function byAnsatz(problem: SymbolicProblem, f: NormalForm, x: string): NormalForm | undefined {
  const monomialsOf = (form: NormalForm): NormalForm[] =>
    expanded(form).terms.map((term) => termOf(ONE, separate(term, x)[1]))
  const distinct = (forms: NormalForm[]): NormalForm[] => [
    ...new Map(forms.filter((form) => form.has(x)).map((form) => [form.key, form])).values(),
  ]
  const atoms = f.atoms().filter((atom) => dependsOn(atom, x))
  const partners = atoms.flatMap((atom) => {
    const name = knownOf(atom).partner?.[0]
    return name ? apply(name, atom.args[0]) : []
  })
  const steps = distinct([...atoms.map((atom) => single(atom)), ...partners]).flatMap((factor) =>
    monomialsOf(problem.derivative(factor, x)).map((slope) =>
      termOf(ONE, factor.asTerm().factors).over(slope),
    ),
  )
  const denominators = new Set(
    atoms
      .flatMap(({ args }) => args)
      .concat(f)
      .flatMap(({ terms }) =>
        terms.flatMap(({ factors }) => factors.flatMap(([atom, { n }]) => (n < 0n ? atom.key : []))),
      ),
  )
  const isPlausible = ({ terms }: NormalForm): boolean =>
    terms.every(({ factors }) =>
      factors.every(([atom, { n }]) => n > 0n || atom.name === 'exp' || denominators.has(atom.key)),
    )
  const candidatesFor = (forms: NormalForm[]): NormalForm[] =>
    distinct(forms.flatMap(monomialsOf).flatMap((term) => steps.map((step) => term.times(step)))).filter(
      isPlausible,
    )
  const logarithms = atoms
    .filter(({ key, name }) => denominators.has(key) && name !== 'exp')
    .map((atom) => apply('log', single(atom)))
  const slopesOf = (pieces: NormalForm[]): NormalForm[] => pieces.map((piece) => problem.derivative(piece, x))

  const first = candidatesFor([f])
  const rounds = [
    () => overKernels(problem, f, x),
    () => first,
    () => [
      ...first,
      ...overKernels(problem, f, x),
      ...candidatesFor(slopesOf(first.slice(0, MOST_CANDIDATES))),
    ],
  ]
  for (const round of rounds) {
    const pieces = distinct([...round(), ...logarithms])
    const weights =
      pieces.length <= MOST_CANDIDATES && weightsFor(problem, slopesOf(pieces), f, x, numeratorOf)
    if (weights) return combined(pieces, weights)
  }
  return undefined
}
