/** Irreducible factors over the rationals, in any number of variables. */

import { checkLimit } from '../../kernels/budget.js'
import { coefficientOf, derivativeOf, fromDense, imageOf, properFactor } from './hensel.js'
import { Polynomial } from './polynomial.js'
import { factorDense } from './zassenhaus.js'

/** The candidates that divide `p`, each as often as it does, and what is left. */
function divideOut(p: Polynomial, candidates: Polynomial[]): [factors: Polynomial[], rest: Polynomial] {
  const factors: Polynomial[] = []
  let rest = p
  for (const candidate of candidates) {
    for (let quotient = rest.divide(candidate); quotient; quotient = rest.divide(candidate)) {
      factors.push(candidate)
      rest = quotient
    }
  }
  return [factors, rest]
}

function split(p: Polynomial, candidates: Polynomial[]): Polynomial[] | undefined {
  const [factors, rest] = divideOut(p, candidates)
  return factors.length > 0 ? [...factors, ...factorPolynomial(rest)] : undefined
}

/** Factors whose product is a constant multiple of `p`, which is not 0. */
export function factorPolynomial(p: Polynomial): Polynomial[] {
  if (p.constant) return []
  const degrees: number[] = []
  const counts: number[] = []
  for (const [i, power] of p.terms.flatMap(({ occurrences }) => occurrences)) {
    while (degrees.length <= i) degrees.push(0)
    degrees[i] = Math.max(degrees[i], power)
    counts[i] = (counts[i] ?? 0) + 1
  }
  const present = [...degrees.keys()].filter((i) => degrees[i] > 0)
  if (p.terms.length === 1) return present.flatMap((i) => Array(degrees[i]).fill(Polynomial.variable(i)))
  const common = present.filter((i) => counts[i] === p.terms.length)
  if (common.length > 0) return split(p, common.map(Polynomial.variable)) ?? [p]
  // Of two factors, one would lack this variable, and so divide the only term that has it: a common variable.
  if (present.some((i) => counts[i] === 1 && degrees[i] === 1)) return [p]
  const [x] = present.sort((i, j) => degrees[i] - degrees[j])
  if (present.length === 1) {
    checkLimit('maxElements', 100 * degrees[x] ** 2)
    const image = imageOf(
      p,
      x,
      degrees.map(() => 0n),
    )
    return factorDense(image).map((factor) => fromDense(factor, x))
  }
  // A factor that lacks the variable divides the coefficient of its highest power.
  const leads = factorPolynomial(coefficientOf(p, x, degrees[x]))
  const withContent = split(p, leads)
  if (withContent || degrees[x] === 1) return withContent ?? [p]
  checkLimit('maxElements', 100 * Math.max(...degrees) ** 2)
  const found = properFactor(p, x, degrees.length)
  if (found === 'irreducible') return [p]
  // A repeated factor divides the derivative too.
  const factors = split(
    p,
    factorPolynomial(found === 'repeated' ? derivativeOf(p, x) : divideOut(found, leads)[1]),
  )
  if (!factors) throw new Error('Cannot factorize: no values of the variables keep the factors apart')
  return factors
}
