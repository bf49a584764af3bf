import type { Rational } from '../../kernels/big/rational.js'

/** The variables that occur, by rising number, each with its exponent. */
export type Occurrences = readonly (readonly [variable: number, exponent: number])[]

/** A coefficient times powers of numbered variables. Its size does not depend on the variables that it lacks. */
export class Monomial {
  readonly coefficient: Rational
  readonly occurrences: Occurrences
  private listed: number[] | undefined

  constructor(coefficient: Rational, occurrences: Occurrences) {
    this.coefficient = coefficient
    this.occurrences = occurrences
  }

  /** The exponent of each variable, by its number, without trailing zeros. */
  get powers(): readonly number[] {
    if (this.listed) return this.listed
    const powers: number[] = []
    for (const [variable, exponent] of this.occurrences) {
      while (powers.length < variable) powers.push(0)
      powers.push(exponent)
    }
    this.listed = powers
    return powers
  }

  withCoefficient(coefficient: Rational): Monomial {
    return new Monomial(coefficient, this.occurrences)
  }

  multiply(other: Monomial): Monomial {
    return new Monomial(
      this.coefficient.multiply(other.coefficient),
      merged(this.occurrences, other.occurrences, 1),
    )
  }

  /** The quotient, if it has no negative exponent. */
  divide(other: Monomial): Monomial | undefined {
    const occurrences = merged(this.occurrences, other.occurrences, -1)
    if (occurrences.some(([, exponent]) => exponent < 0)) return undefined
    return new Monomial(this.coefficient.divide(other.coefficient), occurrences)
  }
}

/** Adds or subtracts exponents, and leaves out those that cancel. */
function merged(a: Occurrences, b: Occurrences, sign: 1 | -1): Occurrences {
  const all: Occurrences[number][] = []
  let i = 0
  for (const [variable, exponent] of b) {
    while (i < a.length && a[i][0] < variable) all.push(a[i++])
    const total = sign * exponent + (a[i]?.[0] === variable ? a[i++][1] : 0)
    if (total) all.push([variable, total])
  }
  return all.concat(a.slice(i))
}

/** From the exponent of each variable, by its number. */
export const monomial = (coefficient: Rational, powers: readonly number[]): Monomial =>
  new Monomial(
    coefficient,
    [...powers.entries()].filter(([, exponent]) => exponent),
  )

/** The lexicographic order, from the highest down. */
export function compareDescending({ occurrences: a }: Monomial, { occurrences: b }: Monomial): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = a[i][0] - b[i][0] || b[i][1] - a[i][1]
    if (order) return order
  }
  return b.length - a.length
}
