/**
 * Systems of equations. An unknown that stands alone is substituted. For the rest, each unknown gets a polynomial of its own by
 * elimination, and the combinations of their roots are tried in the equations.
 */
import { ONE, Rational } from '../../kernels/big/rational.js'
import { reserve, spend } from '../../kernels/budget.js'
import { modulus } from '../../kernels/complex/arithmetic.js'
import { attempt } from '../normal-form/attempt.js'
import {
  coefficientsIn,
  expanded,
  factored,
  isRationalIn,
  overCommonDenominator,
} from '../normal-form/expansion.js'
import { at, substitute } from '../normal-form/functions.js'
import {
  type Atom,
  dependsOn,
  type NormalForm,
  single,
  sum,
  termOf,
  variable,
} from '../normal-form/normal-form.js'
import { decimal, evaluate, hasParameters, isInexact, type Value, vanishes } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { eliminate } from '../polynomial/groebner.js'
import { Polynomial } from '../polynomial/polynomial.js'
import { allows, signOf } from './domain.js'
import { isNothing } from './linear-system.js'
import { zerosOf } from './zeros.js'

type Solution = ReadonlyMap<string, NormalForm>

const infinitelyMany = (problem: SymbolicProblem): never =>
  problem.fail('the system has infinitely many solutions')

/** A polynomial in `x` alone that is 0 at every solution. Roots count as further unknowns, tied by their powers. */
function eliminant(
  problem: SymbolicProblem,
  equations: NormalForm[],
  names: string[],
  x: string,
): NormalForm {
  const varies = (atom: Atom): boolean => names.some((name) => dependsOn(atom, name))
  const letters: [atom: Atom, step: Rational][] = []
  const generators: Polynomial[] = []
  function letterOf(atom: Atom, step: Rational): number {
    const known = letters.findIndex(([other, unit]) => other.key === atom.key && unit.equals(step))
    if (known >= 0) return known
    if (atom.kind === 'call' && varies(atom))
      problem.fail(`no method is known for a system with ${problem.write(single(atom))}`)
    const i = letters.push([atom, step]) - 1
    if (step.d > 1n)
      generators.push(
        Polynomial.variable(i)
          .pow(Number(step.d))
          .add(polynomialOf(expanded(single(atom).times(-1)))),
      )
    return i
  }
  const polynomialOf = ({ terms }: NormalForm): Polynomial =>
    terms.reduce(
      (total, { coefficient, factors }) =>
        total.add(
          factors.reduce((term, [atom, { n, d }]) => {
            if (n < 0n) problem.fail('no method is known for a system with a quotient under a root')
            return term.multiply(Polynomial.variable(letterOf(atom, new Rational(1n, d))).pow(Number(n)))
          }, Polynomial.constant(coefficient)),
        ),
      new Polynomial([]),
    )
  const own = letterOf(variable(x).atoms()[0], ONE)
  const poles = problem.conditions.filter(
    ({ form, is }) =>
      is === 'nonzero' &&
      names.some((name) => form.has(name)) &&
      problem.unknowns.every((name) => (names.includes(name) ? isRationalIn(form, name) : !form.has(name))),
  )
  // What has an inverse is not 0.
  const inverses = poles.map(({ form }, i) => form.times(variable(`#inverse${i}`)).minus(1))
  for (const equation of [...equations, ...inverses])
    generators.push(polynomialOf(overCommonDenominator(equation)[0]))
  const dropped = new Set(
    [...letters.keys()].filter(
      (i) => i !== own && (varies(letters[i][0]) || letters[i][0].name.startsWith('#')),
    ),
  )
  const found = (eliminate(generators, dropped) ?? problem.fail('the system is too large')).map(({ terms }) =>
    sum(
      terms.map(({ coefficient, powers }) =>
        termOf(
          coefficient,
          powers.map((power, i) => [letters[i][0], letters[i][1].multiply(new Rational(BigInt(power)))]),
        ),
      ),
    ),
  )
  const degree = (form: NormalForm): number => coefficientsIn(form, x)?.length ?? Infinity
  return (
    found.filter((form) => !form.isZero).sort((a, b) => degree(a) - degree(b))[0] ?? infinitelyMany(problem)
  )
}

function candidatesOf(problem: SymbolicProblem, given: NormalForm[], names: string[]): Solution[] {
  const equations = given.filter((form) => !isNothing(problem, factored(form)))
  const unknownsOf = (form: NormalForm): string[] => names.filter((name) => form.has(name))
  if (equations.some((form) => unknownsOf(form).length === 0)) return []
  if (names.length === 0) return [new Map()]
  if (equations.length === 0) infinitelyMany(problem)

  function withValue(x: string, value: NormalForm, others: NormalForm[]): Solution[] {
    const rest = attempt(() => others.map((form) => at(form, x, value)))
    return (
      rest
        ? candidatesOf(
            problem,
            rest,
            names.filter((name) => name !== x),
          )
        : []
    ).flatMap((solution) => attempt(() => new Map([...solution, [x, substitute(value, solution)]])) ?? [])
  }
  const without = (form: NormalForm): NormalForm[] => equations.filter((other) => other !== form)
  for (const form of equations) {
    for (const x of unknownsOf(form)) {
      const [rest, slope, higher] = coefficientsIn(form, x) ?? []
      if (slope && !higher && unknownsOf(slope).length === 0)
        return withValue(x, rest.over(slope).times(-1), without(form))
    }
  }
  const lone = equations.find((form) => unknownsOf(form).length === 1)
  if (lone) {
    const [x] = unknownsOf(lone)
    const roots = zerosOf(problem, lone, x)
    if (names.length === 1) return roots.map((root) => new Map([[x, root]]))
    if (
      roots.every((root) => root.ratio) ||
      !equations.every((form) => names.every((name) => isRationalIn(form, name)))
    )
      return roots.flatMap((root) => withValue(x, root, without(lone)))
  }
  // An equation with logarithms or exponentials may give one unknown in terms of the others.
  for (const form of equations) {
    const x = unknownsOf(form).find((name) =>
      form.atoms().some((atom) => atom.kind === 'call' && dependsOn(atom, name)),
    )
    const roots = x && attempt(() => zerosOf(problem, form, x))
    if (x && roots) return roots.flatMap((root) => withValue(x, root, without(form)))
  }
  return names.reduce<Solution[]>(
    (partial, x) => {
      const roots = partial.length > 0 ? zerosOf(problem, eliminant(problem, equations, names, x), x) : []
      reserve(100 * partial.length * roots.length)
      return partial.flatMap((solution) => roots.map((root) => new Map([...solution, [x, root]])))
    },
    [new Map()],
  )
}

/** Every solution once: all of a rational system, and the real ones of any other. */
export function solutionsOf(problem: SymbolicProblem, equations: NormalForm[], names: string[]): Solution[] {
  const conditions = [...problem.conditions]
  const isReal = !equations.every((form) => names.every((name) => isRationalIn(form, name)))
  function holds(solution: Solution): boolean {
    spend(1000)
    const values = new Map([...solution].map(([name, value]) => [name, evaluate(problem, value)]))
    if (isReal && [...values.values()].some(({ im }) => im)) return false
    const valueIn = (form: NormalForm): Value => evaluate(problem, form, { values })
    return (
      equations.every((form) => vanishes(valueIn(form), 1e-11)) &&
      conditions.every((condition) =>
        isReal
          ? allows(condition, signOf(valueIn(condition.form)))
          : !vanishes(valueIn(condition.form), 1e-14),
      )
    )
  }
  const tidy = (value: NormalForm): NormalForm =>
    hasParameters(problem, value)
      ? factored(value)
      : isInexact(value)
        ? decimal(evaluate(problem, value))
        : expanded(value)
  const found = candidatesOf(problem, equations, names)
    .filter(holds)
    .map((solution) => {
      const forms = names.map((name) => tidy(solution.get(name) ?? infinitelyMany(problem)))
      return { forms, values: forms.map((form) => evaluate(problem, form)) }
    })
  const isComplex = ({ values }: (typeof found)[number]): number => Number(values.some(({ im }) => im))
  return found
    .filter(
      (a, i) =>
        !found
          .slice(0, i)
          .some((b) =>
            a.values.every(
              (z, j) => modulus({ re: z.re - b.values[j].re, im: z.im - b.values[j].im }) <= 1e-15 * z.size,
            ),
          ),
    )
    .sort(
      (a, b) =>
        isComplex(a) - isComplex(b) ||
        (a.values.map((z, j) => z.re - b.values[j].re || z.im - b.values[j].im).find(Boolean) ?? 0),
    )
    .map(({ forms }) => new Map(names.map((name, i) => [name, forms[i]])))
}
