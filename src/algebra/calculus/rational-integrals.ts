/** Every rational function: partial fractions, Hermite's reduction, and the logarithms and arctangents of what is left. */
import { ONE, Rational } from '../../kernels/big/rational.js'
import { divide, point } from '../../kernels/complex/arithmetic.js'
import { coefficientsIn, expanded, factored } from '../normal-form/expansion.js'
import { apply, at } from '../normal-form/functions.js'
import { formOf, type NormalForm, sum, termOf, variable } from '../normal-form/normal-form.js'
import { decimal, evaluate, hasParameters } from '../normal-form/numeric.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { combined, powersBelow, weightsFor } from '../rational/combination.js'
import { decompose, degreeIn, type SimpleFraction } from '../rational/decomposition.js'
import { polynomialRoots } from '../solve/polynomial-roots.js'
import { ofQuadratic, realFactors } from './quadratic-integrals.js'

/** The sum of the parts, if none is missing. */
export function sumOfAll(parts: (NormalForm | undefined)[]): NormalForm | undefined {
  const found = parts.flatMap((part) => part ?? [])
  return found.length === parts.length ? sum(found) : undefined
}

/** A change of scale frees a base such as `x^5 + a^5` of its parameters. */
function byScaling(
  problem: SymbolicProblem,
  x: string,
  numerator: NormalForm,
  base: NormalForm,
): NormalForm | undefined {
  const [X, parts] = [variable(x), coefficientsIn(base, x) ?? []]
  const degree = new Rational(BigInt(parts.length - 1))
  const { factors } = factored(parts[0].over(parts[parts.length - 1])).asTerm()
  const scale = termOf(
    ONE,
    factors.map(([atom, exponent]) => [atom, exponent.divide(degree)]),
  )
  const unit = termOf(ONE, parts[0].asTerm().factors)
  const plain = expanded(factored(at(base, x, X.times(scale)).over(unit)))
  if (hasParameters(problem, plain, x)) return undefined
  const F = sumOfAll(
    (coefficientsIn(numerator, x) ?? []).map((weight, m) =>
      ofRational(problem, x, X.pow(m).over(plain))
        ?.times(weight)
        .times(scale.pow(m + 1)),
    ),
  )
  return F && at(F, x, X.over(scale)).over(unit)
}

/** By residues at the roots as doubles, where radicals do not give the real factors. */
function byResidues(
  problem: SymbolicProblem,
  x: string,
  numerator: NormalForm,
  base: NormalForm,
): NormalForm | undefined {
  if (hasParameters(problem, numerator.over(base), x)) return byScaling(problem, x, numerator, base)
  const slope = problem.derivative(base, x)
  const real = (value: number): NormalForm => decimal(point(value, 0))
  const parts = polynomialRoots(problem, coefficientsIn(base, x) ?? []).flatMap((root) => {
    const z = evaluate(problem, root)
    const residue = divide(
      evaluate(problem, numerator, { known: [x, z] }),
      evaluate(problem, slope, { known: [x, z] }),
    )
    const u = variable(x).minus(real(z.re))
    if (z.im === 0) return [real(residue.re).times(apply('log', u))]
    return z.im < 0
      ? []
      : [
          real(residue.re).times(apply('log', u.pow(2).plus(real(z.im * z.im)))),
          real(-2 * residue.im).times(apply('atan', u.over(real(z.im)))),
        ]
  })
  return sum(parts)
}

function ofFraction(
  problem: SymbolicProblem,
  x: string,
  { numerator, base, power }: SimpleFraction,
): NormalForm | undefined {
  const degree = degreeIn(base, x)
  const slope = problem.derivative(base, x)
  const share = factored(numerator.over(slope))
  if (!share.has(x))
    return share.times(power === 1 ? apply('log', base) : base.pow(1 - power).over(1 - power))
  if (degree === 2)
    return sumOfAll(
      (coefficientsIn(numerator, x) ?? []).map((weight, m) =>
        ofQuadratic(problem, x, base, m, new Rational(BigInt(-power)))?.times(weight),
      ),
    )
  const powers = powersBelow(x, degree)
  if (power > 1) {
    const pieces = powers.map((monomial) => monomial.over(base.pow(power - 1)))
    const weights = weightsFor(
      problem,
      [...pieces.map((piece) => problem.derivative(piece, x)), ...pieces],
      numerator.over(base.pow(power)),
      x,
    )
    const rest =
      weights &&
      ofFraction(problem, x, { numerator: combined(powers, weights.slice(degree)), base, power: power - 1 })
    return weights && rest?.plus(combined(powers, weights).over(base.pow(power - 1)))
  }
  const slots = realFactors(problem, x, base)?.map((factor) => ({
    factor,
    monomials: powersBelow(x, degreeIn(factor, x)),
  }))
  const lead = coefficientsIn(base, x)?.pop() ?? formOf(1)
  const columns = slots?.flatMap(({ factor, monomials }) =>
    monomials.map((monomial) =>
      slots.reduce(
        (all, other) => (other.factor === factor ? all : all.times(other.factor)),
        monomial.times(lead),
      ),
    ),
  )
  const weights = columns && weightsFor(problem, columns, numerator, x)
  if (!slots || !weights) return byResidues(problem, x, numerator, base)
  return sumOfAll(
    slots.map(({ factor, monomials }) =>
      ofFraction(problem, x, {
        numerator: expanded(combined(monomials, weights.splice(0, monomials.length))),
        base: factor,
        power: 1,
      }),
    ),
  )
}

export function ofRational(problem: SymbolicProblem, x: string, f: NormalForm): NormalForm | undefined {
  const [polynomial, fractions] = decompose(problem, f, x)
  const powers = (coefficientsIn(polynomial, x) ?? []).map((weight, k) =>
    weight.times(variable(x).pow(k + 1)).over(k + 1),
  )
  return sumOfAll([...powers, ...fractions.map((fraction) => ofFraction(problem, x, fraction))])
}
