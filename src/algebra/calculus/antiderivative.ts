import { ONE } from '../../kernels/big/rational.js'
import { modulus, point } from '../../kernels/complex/arithmetic.js'
import { coefficientsIn } from '../normal-form/expansion.js'
import { apply, mapFactors, rebuild } from '../normal-form/functions.js'
import {
  dependsOn,
  isPositive,
  type NormalForm,
  separate,
  single,
  sum,
  termOf,
} from '../normal-form/normal-form.js'
import { evaluate } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { searchAntiderivatives } from './antiderivative-search.js'

const POINTS = [0.013, 0.23, 0.59, 0.87, 1.19, 1.73, 2.41, 3.7, 6.1, 13.3, 107.9, 12345.6].flatMap((x) => [
  x,
  -x,
])

/** Whether `F'` is `f` at the sample points where `f` is real, or if there are none, where it is finite. */
function isAntiderivative(problem: SymbolicProblem, F: NormalForm, f: NormalForm, x: string): boolean {
  const error = problem.derivative(F, x).minus(f)
  if (error.isZero) return true
  for (const isReal of [true, false]) {
    let agreed = 0
    for (let round = 0; round < 4; round++) {
      for (const at of POINTS) {
        const known = [x, point(at, 0)] as const
        const expected = evaluate(problem, f, { round, known, isReal })
        if (!(expected.size < 1e50 && expected.size > 1e-50)) continue
        const actual = evaluate(problem, error, { round, known })
        // Far out, parts of a true antiderivative overflow or cancel.
        if (modulus(actual) <= 1e-11 * actual.size) agreed++
        else if (Math.abs(at) < 5 && actual.size < Infinity) return false
      }
    }
    if (agreed > 0) return agreed > 2
  }
  return false
}

/** Multiplies constants into sums, drops constant terms, and leaves powers of sums alone. */
function flattened(form: NormalForm, x: string): NormalForm {
  return sum(
    form.terms.flatMap((term) => {
      const [constant, factors] = separate(term, x)
      const varying = termOf(ONE, factors)
      if (varying.terms.length === 1) return factors.length > 0 ? constant.times(varying) : []
      return flattened(
        sum(varying.terms.map((part) => termOf(part.coefficient, part.factors).times(constant))),
        x,
      )
    }),
  )
}

/** Whether a form has a root of something without `x`, such as `sqrt(a - b)`, whose sign is unknown. */
const mayBeComplex = ({ terms }: NormalForm, x: string): boolean =>
  terms.some(({ factors }) =>
    factors.some(
      ([atom, { d }]) =>
        (d > 1n &&
          !dependsOn(atom, x) &&
          !isPositive(atom) &&
          !(atom.kind === 'base' && isSurelyPositive(atom.args[0], x))) ||
        atom.args.some((arg) => mayBeComplex(arg, x)),
    ),
  )

/** `log(abs(u))` has the derivative of `log(u)` for a real `u`, and is real on both sides of 0. */
function withRealLogarithms(F: NormalForm, f: NormalForm, x: string): NormalForm {
  const given = new Set(f.atoms().map(({ key }) => key))
  return sum(
    F.terms.map((term) => {
      const [constant, [[atom, exponent], other]] = separate(term, x)
      const isPlain = !other && atom.name === 'log' && exponent.equals(ONE) && !given.has(atom.key)
      return isPlain && !isSurelyPositive(atom.args[0], x) && !mayBeComplex(atom.args[0], x)
        ? constant.times(apply('log', apply('abs', atom.args[0])))
        : termOf(term.coefficient, term.factors)
    }),
  )
}

function isSurelyPositive(u: NormalForm, x: string): boolean {
  const [c, b, a, higher] = coefficientsIn(u, x) ?? []
  if (a?.ratio && !higher && (b.pow(2).minus(a.times(c).times(4)).ratio?.n ?? 0n) < 0n) return !a.isNegative
  return u.terms.every(
    ({ coefficient, factors }) =>
      coefficient.n > 0n &&
      factors.every(([atom, { n, d }]) => isPositive(atom) || atom.name === 'cosh' || (n * d) % 2n === 0n),
  )
}

/** Writes quotients of sines and cosines as tangents again. */
export const withTangents = (form: NormalForm): NormalForm =>
  sum(
    mapFactors(form, (atom, exponent) => rebuild(atom, exponent, withTangents)).terms.map(
      ({ coefficient, factors }) => {
        let term = termOf(coefficient, factors)
        for (const [atom, { n, d }] of factors) {
          if (atom.kind !== 'call' || atom.name !== 'sin' || d > 1n) continue
          const cos = apply('cos', atom.args[0])
          if (factors.some(([other, k]) => single(other).key === cos.key && k.d === 1n && k.n === -n))
            term = term
              .times(cos.over(single(atom)).pow(Number(n)))
              .times(apply(n > 0n ? 'tan' : 'cot', atom.args[0]).pow(Math.abs(Number(n))))
        }
        return term
      },
    ),
  )

/** A verified antiderivative, if one is found. `isBrief` tries only the first search, for callers that have another way. */
export function antiderivative(
  problem: SymbolicProblem,
  f: NormalForm,
  x: string,
  isBrief = false,
): NormalForm | undefined {
  if (f.atoms().some((atom) => atom.args.length > 1 && dependsOn(atom, x))) return undefined
  // A function without a known derivative is named in the error.
  problem.derivative(f, x)
  for (const found of searchAntiderivatives(problem, f, x)) {
    const F = found && flattened(found, x)
    const checked =
      F && [withRealLogarithms(F, f, x), F].find((candidate) => isAntiderivative(problem, candidate, f, x))
    if (checked || isBrief) return checked
  }
  return undefined
}
