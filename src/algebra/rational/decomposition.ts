/** Partial fractions over the rationals. */
import { coefficientsIn, expanded, factored, isRationalIn } from '../normal-form/expansion.js'
import { type NormalForm, separate, single } from '../normal-form/normal-form.js'
import type { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { combined, powersBelow, weightsFor } from './combination.js'

/** `numerator / base ^ power`, where the base is irreducible and of a higher degree than the numerator. */
export interface SimpleFraction {
  readonly numerator: NormalForm
  readonly base: NormalForm
  readonly power: number
}

export const degreeIn = (polynomial: NormalForm, x: string): number =>
  (coefficientsIn(polynomial, x)?.length ?? 0) - 1

/** The irreducible factors of a rational function that hold `x`, each with its exponent. */
export const factorsIn = (form: NormalForm, x: string): [base: NormalForm, power: number][] =>
  separate(factored(form).asTerm(), x)[1].map(([atom, exponent]) => [single(atom), exponent.toNumber()])

/** How much the degree of the numerator exceeds that of the denominator. */
export const excessOf = (factors: [NormalForm, number][], x: string): number =>
  factors.reduce((total, [base, power]) => total + power * degreeIn(base, x), 0)

export function decompose(
  problem: SymbolicProblem,
  form: NormalForm,
  x: string,
): [polynomial: NormalForm, fractions: SimpleFraction[]] {
  if (!isRationalIn(form, x)) problem.fail(`${problem.write(form)} is not a quotient of polynomials in ${x}`)
  const whole = factored(form)
  const factors = factorsIn(whole, x)
  if (factors.every(([, power]) => power > 0)) return [expanded(whole), []]
  const slots = factors.flatMap(([base, power]) =>
    Array.from({ length: Math.max(0, -power) }, (_, k) => ({
      base,
      power: k + 1,
      powers: powersBelow(x, degreeIn(base, x)),
    })),
  )
  const polynomial = powersBelow(x, excessOf(factors, x) + 1)
  const pieces = [
    ...polynomial,
    ...slots.flatMap(({ base, power, powers }) => powers.map((monomial) => monomial.times(base.pow(-power)))),
  ]
  const weights =
    weightsFor(problem, pieces, whole, x) ?? problem.fail('the partial fractions were not found')
  const take = (powers: NormalForm[]): NormalForm => combined(powers, weights.splice(0, powers.length))
  return [
    take(polynomial),
    slots
      .map(({ base, power, powers }) => ({ numerator: take(powers), base, power }))
      .filter(({ numerator }) => !numerator.isZero),
  ]
}
