/** Elimination of variables by Buchberger's algorithm. */
import { ONE, ZERO } from '../../kernels/big/rational.js'
import { checkLimit, spend } from '../../kernels/budget.js'
import { type Monomial, monomial } from './monomial.js'
import { Polynomial } from './polynomial.js'

/** The work is exponential at worst, so it gives up after this many steps of division. */
const MOST_STEPS = 30_000

type Powers = readonly number[]

const zip = (a: Powers, b: Powers, join: (p: number, q: number) => number): number[] =>
  Array.from({ length: Math.max(a.length, b.length) }, (_, i) => join(a[i] ?? 0, b[i] ?? 0))

const divides = (a: Powers, b: Powers): boolean => a.every((power, i) => power <= (b[i] ?? 0))

/** Generators of the polynomials in the ideal that hold none of the `dropped` variables. Undefined if the work is too long. */
export function eliminate(generators: Polynomial[], dropped: ReadonlySet<number>): Polynomial[] | undefined {
  const degree = (powers: Powers, isDropped: boolean): number =>
    powers.reduce((all, power, i) => (dropped.has(i) === isDropped ? all + power : all), 0)
  /** By the degree in the dropped variables, then by the rest, then by the reverse dictionary. */
  function compare(a: Powers, b: Powers): number {
    const gaps = zip(a, b, (p, q) => p - q)
    return degree(gaps, true) || degree(gaps, false) || -(gaps.reverse().find(Boolean) ?? 0)
  }
  const leadOf = ({ terms }: Polynomial): Monomial =>
    terms.reduce((a, b) => (compare(a.powers, b.powers) < 0 ? b : a))
  const basis: [polynomial: Polynomial, lead: Monomial][] = []
  /** The multiple of a member whose first term cancels `term`. */
  const against = ([p, lead]: [Polynomial, Monomial], term: Monomial): Polynomial =>
    p.multiply(
      new Polynomial([
        monomial(
          term.coefficient.divide(lead.coefficient).negate(),
          zip(term.powers, lead.powers, (a, b) => a - b),
        ),
      ]),
    )

  let steps = 0
  function remainder(given: Polynomial): Polynomial {
    const kept: Monomial[] = []
    for (let rest = given; rest.terms.length > 0 && steps++ < MOST_STEPS; ) {
      const lead = leadOf(rest)
      checkLimit('maxDigits', lead.coefficient.bits * 0.3)
      spend(lead.coefficient.bits * rest.terms.length)
      const member = basis.find(([, other]) => divides(other.powers, lead.powers))
      if (!member) kept.push(lead)
      rest = member
        ? rest.add(against(member, lead))
        : new Polynomial(rest.terms.filter((term) => term !== lead))
    }
    return new Polynomial(kept)
  }

  let pairs: [i: number, j: number, common: Powers][] = []
  function admit(given: Polynomial): void {
    const p = remainder(given)
    if (p.terms.length === 0) return
    const primitive = p.scale(
      ONE.divide(p.terms.reduce((common, { coefficient }) => common.gcd(coefficient), ZERO)),
    )
    const lead = leadOf(primitive)
    const commonWith = (i: number): Powers => zip(basis[i][1].powers, lead.powers, Math.max)
    // The criteria of Gebauer and Moeller.
    pairs = pairs.filter(
      ([i, j, common]) =>
        !divides(lead.powers, common) || [i, j].some((k) => compare(commonWith(k), common) === 0),
    )
    const fresh = basis.map((_, i) => commonWith(i))
    for (const [i, common] of fresh.entries()) {
      const isCovered = fresh.some(
        (other, k) => k !== i && divides(other, common) && (k < i || compare(other, common) < 0),
      )
      if (!isCovered && zip(basis[i][1].powers, lead.powers, Math.min).some(Boolean))
        pairs.push([i, basis.length, common])
    }
    basis.push([primitive, lead])
  }

  for (const generator of generators) admit(generator)
  const total = (powers: Powers): number => degree(powers, true) + degree(powers, false)
  while (pairs.length > 0 && steps < MOST_STEPS) {
    pairs.sort((a, b) => total(b[2]) - total(a[2]) || compare(b[2], a[2]))
    const [i, j, powers] = pairs[pairs.length - 1]
    pairs.pop()
    admit(against(basis[i], monomial(ONE, powers)).add(against(basis[j], monomial(ONE.negate(), powers))))
  }
  return steps < MOST_STEPS
    ? basis.filter(([, lead]) => degree(lead.powers, true) === 0).map(([p]) => p)
    : undefined
}
