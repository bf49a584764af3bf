import { checkLimit } from '../budget.js'
import { gcdBigInts as gcd } from '../real/divisibility.js'
import { decimalRatio, ratioToNumber } from '../real/ratio.js'
import { integerPower } from './integer.js'

const bitsOf = (x: bigint): number => x.toString(16).length * 4

/** The largest denominator that `Rational.near` tries, for a number scaled to below 1. */
const LARGEST_DENOMINATOR = 1e7

/** An exact ratio in lowest terms, with a positive denominator. */
export class Rational {
  readonly n: bigint
  readonly d: bigint

  /** `isReduced` vouches that the parts have no common factor, which is slow to check on long ones. */
  constructor(n: bigint, d = 1n, isReduced: boolean = d === 1n) {
    if (d === 0n) throw new Error('Division by Zero')
    const size = isReduced ? 1n : gcd(n, d)
    const common = d < 0n ? -size : size
    this.n = common === 1n ? n : n / common
    this.d = common === 1n ? d : d / common
  }

  /** The value of decimal text such as `-1.5e-7`. */
  static parse(text: string): Rational {
    const [n, d] = decimalRatio(text) ?? [BigInt(text)]
    return new Rational(n, d)
  }

  /** A simple ratio that rounds to `x`, found by continued fractions, if there is one. */
  static near(x: number): Rational | undefined {
    if (Number.isInteger(x)) return new Rational(BigInt(x))
    if (!Number.isFinite(x)) return undefined
    const size = Math.abs(x)
    const scale = size < 1 ? 1 : 10 ** Math.floor(1 + Math.log10(size))
    let [p, q, previousP, previousQ] = [1, 0, 0, 1]
    for (let rest = size / scale; ; ) {
      const whole = Math.floor(rest)
      ;[p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q]
      if (!(q <= LARGEST_DENOMINATOR)) return undefined
      if ((p * scale) / q === size) return new Rational(BigInt(Math.sign(x) * p) * BigInt(scale), BigInt(q))
      rest = 1 / (rest - whole)
    }
  }

  /** About how many bits the two parts take. */
  get bits(): number {
    return bitsOf(this.n) + bitsOf(this.d)
  }

  add({ n, d }: Rational): Rational {
    return new Rational(this.n * d + n * this.d, this.d * d)
  }

  multiply({ n, d }: Rational): Rational {
    return new Rational(this.n * n, this.d * d)
  }

  divide({ n, d }: Rational): Rational {
    return new Rational(this.n * d, this.d * n)
  }

  /** The largest ratio of which both are whole multiples. */
  gcd({ n, d }: Rational): Rational {
    return new Rational(gcd(this.n * d, n * this.d), this.d * d)
  }

  negate(): Rational {
    return new Rational(-this.n, this.d, true)
  }

  pow(exponent: bigint): Rational {
    const size = exponent < 0n ? -exponent : exponent
    checkLimit('maxDigits', this.bits * Number(size) * 0.3)
    return exponent < 0n
      ? new Rational(integerPower(this.d, size), integerPower(this.n, size), true)
      : new Rational(integerPower(this.n, size), integerPower(this.d, size), true)
  }

  equals({ n, d }: Rational): boolean {
    return this.n === n && this.d === d
  }

  toNumber(): number {
    return ratioToNumber(this.n, this.d)
  }
}

export const ZERO: Rational = new Rational(0n)
export const ONE: Rational = new Rational(1n)
