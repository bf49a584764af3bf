import { integerPower } from '../../kernels/big/integer.js'
import { ONE, type Rational } from '../../kernels/big/rational.js'
import { checkLimit, reserve, spend } from '../../kernels/budget.js'
import { lastIndexWhere } from '../../kernels/lists.js'

export interface Monomial {
  readonly coefficient: Rational
  /** The exponent of each variable, by its number, without trailing zeros. */
  readonly powers: readonly number[]
}

export const monomial = (coefficient: Rational, powers: readonly number[]): Monomial => ({
  coefficient,
  powers: powers.slice(0, lastIndexWhere(powers, Boolean) + 1),
})

/** The cost of one exact product and sum, in the arithmetic operations that budgets count. */
const TERM_WORK = 100

function compareDescending({ powers: a }: Monomial, { powers: b }: Monomial): number {
  for (let i = 0; i < a.length || i < b.length; i++) if (a[i] !== b[i]) return (b[i] ?? -1) - (a[i] ?? -1)
  return 0
}

/** A sparse polynomial with exact coefficients, in variables that are numbered from 0. */
export class Polynomial {
  /** In descending lexicographic order, none of them zero. */
  readonly terms: readonly Monomial[]

  /** Collects like terms. */
  constructor(terms: Iterable<Monomial>) {
    const collected = new Map<string, Monomial>()
    for (const term of terms) {
      spend(TERM_WORK)
      const key = term.powers.join()
      const like = collected.get(key)
      collected.set(
        key,
        like ? { powers: term.powers, coefficient: like.coefficient.add(term.coefficient) } : term,
      )
    }
    this.terms = [...collected.values()]
      .filter(({ coefficient }) => coefficient.n !== 0n)
      .sort(compareDescending)
  }

  static constant(coefficient: Rational): Polynomial {
    return new Polynomial([{ coefficient, powers: [] }])
  }

  static variable(number: number): Polynomial {
    return new Polynomial([{ coefficient: ONE, powers: [...Array(number).fill(0), 1] }])
  }

  /** The value of a polynomial that is a constant other than zero. */
  get constant(): Rational | undefined {
    const [first] = this.terms
    return first?.powers.length === 0 ? first.coefficient : undefined
  }

  add(other: Polynomial): Polynomial {
    return new Polynomial([...this.terms, ...other.terms])
  }

  scale(factor: Rational): Polynomial {
    return new Polynomial(
      this.terms.map(({ coefficient, powers }) => ({ coefficient: coefficient.multiply(factor), powers })),
    )
  }

  multiply(other: Polynomial): Polynomial {
    reserve(this.terms.length * other.terms.length)
    return new Polynomial(products(this.terms, other.terms))
  }

  /** The quotient, if nothing remains. */
  divide(divisor: Polynomial): Polynomial | undefined {
    const [lead] = divisor.terms
    const quotient: Monomial[] = []
    for (let rest = new Polynomial(this.terms); rest.terms.length > 0; ) {
      const [top] = rest.terms
      const powers = top.powers.map((power, i) => power - (lead.powers[i] ?? 0))
      if (lead.powers.length > powers.length || powers.some((power) => power < 0)) return undefined
      const term = monomial(top.coefficient.divide(lead.coefficient), powers)
      quotient.push(term)
      rest = rest.add(divisor.multiply(new Polynomial([monomial(term.coefficient.negate(), powers)])))
    }
    return new Polynomial(quotient)
  }

  pow(exponent: number): Polynomial {
    if (exponent === 0) return Polynomial.constant(ONE)
    const [first] = this.terms
    const isUnit =
      this.terms.length === 1 && first.coefficient.d === 1n && integerPower(first.coefficient.n, 2n) === 1n
    if (first && !isUnit) checkLimit('maxDigits', first.coefficient.bits * exponent * 0.3)
    const half = this.pow(Math.floor(exponent / 2))
    const square = half.multiply(half)
    return exponent % 2 ? square.multiply(this) : square
  }

  equals({ terms }: Polynomial): boolean {
    return (
      terms.length === this.terms.length &&
      this.terms.every(
        (term, i) => term.coefficient.equals(terms[i].coefficient) && compareDescending(term, terms[i]) === 0,
      )
    )
  }
}

function* products(left: readonly Monomial[], right: readonly Monomial[]): Iterable<Monomial> {
  for (const a of left) {
    for (const b of right) {
      const [longer, shorter] =
        a.powers.length < b.powers.length ? [b.powers, a.powers] : [a.powers, b.powers]
      yield {
        coefficient: a.coefficient.multiply(b.coefficient),
        powers: longer.map((power, i) => power + (shorter[i] ?? 0)),
      }
    }
  }
}
