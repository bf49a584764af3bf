/** Truncated series in real powers of a small positive quantity, with forms for coefficients. */
import { spend } from '../../kernels/budget.js'
import { expanded } from '../normal-form/expansion.js'
import { formOf, type NormalForm } from '../normal-form/normal-form.js'

export interface PowerTerm {
  readonly coefficient: NormalForm
  readonly exponent: NormalForm
  /** The value of the exponent. */
  readonly power: number
}

export interface Expansion {
  /** By rising power, none of them 0. */
  readonly terms: readonly PowerTerm[]
  /** The power from which on nothing is known. */
  readonly order: number
}

/** Powers that are closer than this are one. */
export const SAME_POWER = 1e-11

export const lowestPower = ({ terms, order }: Expansion): number => terms[0]?.power ?? order

export class SeriesArithmetic {
  /** How many terms a series keeps. */
  readonly length: number
  private readonly isZero: (coefficient: NormalForm) => boolean

  constructor(length: number, isZero: (coefficient: NormalForm) => boolean) {
    this.length = length
    this.isZero = isZero
  }

  monomial(coefficient: NormalForm, exponent: NormalForm = formOf(0), power = 0): Expansion {
    return this.collect([{ coefficient, exponent, power }], Infinity)
  }

  add(a: Expansion, b: Expansion): Expansion {
    return this.collect([...a.terms, ...b.terms], Math.min(a.order, b.order))
  }

  multiply(a: Expansion, b: Expansion): Expansion {
    const order = Math.min(a.order + lowestPower(b), b.order + lowestPower(a))
    const terms = a.terms.flatMap((s) =>
      b.terms
        .filter((t) => s.power + t.power < order)
        .map((t) => ({
          coefficient: s.coefficient.times(t.coefficient),
          exponent: s.exponent.plus(t.exponent),
          power: s.power + t.power,
        })),
    )
    return this.collect(terms, order)
  }

  /** The power series with the given coefficients, at a series that tends to 0. */
  compose(coefficientAt: (k: number) => NormalForm, small: Expansion): Expansion {
    let result: Expansion = { terms: [], order: this.length * lowestPower(small) }
    let power = this.monomial(formOf(1))
    for (let k = 0; k < this.length && lowestPower(power) < result.order; k++) {
      result = this.add(result, this.multiply(this.monomial(coefficientAt(k)), power))
      power = this.multiply({ ...power, order: Math.min(power.order, result.order) }, small)
    }
    return result
  }

  private collect(given: PowerTerm[], order: number): Expansion {
    const sorted = given.sort((a, b) => a.power - b.power)
    const terms: PowerTerm[] = []
    for (let i = 0; i < sorted.length && sorted[i].power < order - SAME_POWER; ) {
      spend(500)
      const first = sorted[i]
      if (terms.length === this.length) return { terms, order: first.power }
      let total = formOf(0)
      for (; i < sorted.length && sorted[i].power < first.power + SAME_POWER; i++)
        total = total.plus(sorted[i].coefficient)
      const coefficient = expanded(total)
      if (!this.isZero(coefficient)) terms.push({ ...first, coefficient })
    }
    return { terms, order }
  }
}
