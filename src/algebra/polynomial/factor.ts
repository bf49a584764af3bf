/** Factors in several variables: common factors first, then Kronecker's substitution of powers of one variable. */

import { Rational, ZERO } from '../../kernels/big/rational.js'
import { checkLimit } from '../../kernels/budget.js'
import { type DensePolynomial, times } from './dense-polynomial.js'
import { monomial, Polynomial } from './polynomial.js'
import { factorDense, recombine } from './zassenhaus.js'

/** Past these, a polynomial in several variables keeps the factors that are not common ones. */
const LARGEST_IMAGE = 130
const MOST_SUBSETS = 5000

const total = (powers: readonly number[]): number => powers.reduce((a, b) => a + b, 0)

function bySubstitution(p: Polynomial, degrees: number[]): Polynomial[] {
  // In a homogeneous polynomial, the power of the last variable follows from the others.
  const isHomogeneous = p.terms.every(({ powers }) => total(powers) === total(p.terms[0].powers))
  const radices = (isHomogeneous ? degrees.slice(0, -1) : degrees).map((degree) => degree + 1)
  const weights = radices.map((_, i) => radices.slice(0, i).reduce((a, b) => a * b, 1))
  const places = p.terms.map(({ powers }) => total(weights.map((weight, i) => weight * (powers[i] ?? 0))))
  const degree = places.reduce((a, b) => Math.max(a, b))
  const isSingle = radices.filter((radix) => radix > 1).length === 1
  if (!isSingle && degree > LARGEST_IMAGE) return [p]
  checkLimit('maxElements', 100 * degree ** 2)
  const content = p.terms.reduce((common, { coefficient }) => common.gcd(coefficient), ZERO)
  const image = Array<bigint>(degree + 1).fill(0n)
  for (const [i, place] of places.entries()) image[place] = p.terms[i].coefficient.divide(content).n

  function restore(f: DensePolynomial): Polynomial {
    const all = f.map((c, place) =>
      c ? weights.map((weight, i) => Math.floor(place / weight) % radices[i]) : [],
    )
    const top = Math.max(...all.map(total))
    return new Polynomial(
      all.map((powers, i) =>
        monomial(new Rational(f[i]), isHomogeneous ? [...powers, top - total(powers)] : powers),
      ),
    )
  }

  const parts = factorDense(image)
  if (isSingle) return parts.map(restore)
  const factors: Polynomial[] = []
  let rest = p
  recombine(parts, MOST_SUBSETS, (subset) => {
    const candidate = restore(subset.reduce(times))
    const quotient = rest.divide(candidate)
    if (!quotient) return false
    factors.push(candidate)
    rest = quotient
    return true
  })
  return [...factors, rest]
}

/** Factors whose product is a constant multiple of `p`, which is not 0. */
export function factorPolynomial(p: Polynomial): Polynomial[] {
  if (p.constant) return []
  const degrees: number[] = []
  for (const { powers } of p.terms)
    for (const [i, power] of powers.entries()) degrees[i] = Math.max(degrees[i] ?? 0, power)
  if (p.terms.length === 1) return degrees.flatMap((degree, i) => Array(degree).fill(Polynomial.variable(i)))
  for (const [i, degree] of degrees.entries()) {
    if (degree === 0) continue
    if (p.terms.every(({ powers }) => powers[i])) return split(p, [Polynomial.variable(i)]) ?? [p]
    // A factor that lacks this variable divides the coefficient of its highest power.
    const top = p.terms.filter(({ powers }) => powers[i] === degree)
    const lead = new Polynomial(
      top.map(({ coefficient, powers }) =>
        monomial(
          coefficient,
          powers.map((power, k) => (k === i ? 0 : power)),
        ),
      ),
    )
    const factors = top.length > 1 ? split(p, factorPolynomial(lead)) : undefined
    if (factors) return factors
  }
  return degrees.includes(1) ? [p] : bySubstitution(p, degrees)
}

function split(p: Polynomial, candidates: Polynomial[]): Polynomial[] | undefined {
  for (const candidate of candidates) {
    const quotient = p.divide(candidate)
    if (quotient) return [candidate, ...factorPolynomial(quotient)]
  }
  return undefined
}
