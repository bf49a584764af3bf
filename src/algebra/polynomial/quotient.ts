import { ONE } from '../../kernels/big/rational.js'
import { Polynomial } from './polynomial.js'

/** A rational function. Common factors are not cancelled, so its poles stay where they were. */
export class Quotient {
  readonly numerator: Polynomial
  /** Exactly 1 where it is constant. */
  readonly denominator: Polynomial

  constructor(numerator: Polynomial, denominator: Polynomial = Polynomial.constant(ONE)) {
    if (denominator.terms.length === 0) throw new Error('Division by Zero')
    const divisor = denominator.constant
    const isScaled = divisor && !divisor.equals(ONE)
    this.numerator = isScaled ? numerator.scale(ONE.divide(divisor)) : numerator
    this.denominator = isScaled ? Polynomial.constant(ONE) : denominator
  }

  add({ numerator, denominator }: Quotient): Quotient {
    if (denominator.equals(this.denominator)) return new Quotient(this.numerator.add(numerator), denominator)
    return new Quotient(
      this.numerator.multiply(denominator).add(numerator.multiply(this.denominator)),
      this.denominator.multiply(denominator),
    )
  }

  negate(): Quotient {
    return new Quotient(this.numerator.scale(ONE.negate()), this.denominator)
  }

  multiply({ numerator, denominator }: Quotient): Quotient {
    return new Quotient(this.numerator.multiply(numerator), this.denominator.multiply(denominator))
  }

  invert(): Quotient {
    return new Quotient(this.denominator, this.numerator)
  }

  pow(exponent: number): Quotient {
    if (exponent < 0) return this.invert().pow(-exponent)
    return new Quotient(this.numerator.pow(exponent), this.denominator.pow(exponent))
  }
}
