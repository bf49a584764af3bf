import { integerPower } from '../../kernels/big/integer.js'
import { ONE, type Rational } from '../../kernels/big/rational.js'
import { checkLimit, reserve, spend } from '../../kernels/budget.js'
import { compareDescending, Monomial } from './monomial.js'

/** The cost of one exact product and sum, in the arithmetic operations that budgets count. */
const TERM_WORK = 100

/** A sparse polynomial with exact coefficients, in variables that are numbered from 0. */
export class Polynomial {
  /** In descending lexicographic order, none of them zero. */
  readonly terms: readonly Monomial[]

  /** Collects like terms. */
  constructor(terms: Iterable<Monomial>) {
    const collected = new Map<string, Monomial>()
    for (const term of terms) {
      spend(TERM_WORK)
      const key = term.occurrences.join()
      const like = collected.get(key)
      collected.set(key, like ? like.withCoefficient(like.coefficient.add(term.coefficient)) : term)
    }
    this.terms = [...collected.values()]
      .filter(({ coefficient }) => coefficient.n !== 0n)
      .sort(compareDescending)
  }

  static constant(coefficient: Rational): Polynomial {
    return new Polynomial([new Monomial(coefficient, [])])
  }

  static variable(number: number): Polynomial {
    return new Polynomial([new Monomial(ONE, [[number, 1]])])
  }

  /** The value of a polynomial that is a constant other than zero. */
  get constant(): Rational | undefined {
    const [first] = this.terms
    return first?.occurrences.length === 0 ? first.coefficient : undefined
  }

  add(other: Polynomial): Polynomial {
    return new Polynomial([...this.terms, ...other.terms])
  }

  scale(factor: Rational): Polynomial {
    return new Polynomial(this.terms.map((term) => term.withCoefficient(term.coefficient.multiply(factor))))
  }

  multiply(other: Polynomial): Polynomial {
    reserve(this.terms.length * other.terms.length)
    return new Polynomial(products(this.terms, other.terms))
  }

  /** The quotient, if nothing remains. */
  divide(divisor: Polynomial): Polynomial | undefined {
    const [lead] = divisor.terms
    if (divisor.terms.length === 1) {
      const terms = this.terms.flatMap((term) => term.divide(lead) ?? [])
      return terms.length === this.terms.length ? new Polynomial(terms) : undefined
    }
    const quotient: Monomial[] = []
    for (let rest = new Polynomial(this.terms); rest.terms.length > 0; ) {
      const term = rest.terms[0].divide(lead)
      if (!term) return undefined
      quotient.push(term)
      rest = rest.add(divisor.multiply(new Polynomial([term.withCoefficient(term.coefficient.negate())])))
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
  for (const a of left) for (const b of right) yield a.multiply(b)
}
