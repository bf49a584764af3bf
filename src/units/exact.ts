/** The exact meaning of the doubles in the unit tables, for BigNumber and Fraction conversions. */
import { Rational } from '../kernels/big/rational.js'

/** ratio × π ^ piPower */
export interface ExactSize {
  ratio: Rational
  piPower: number
}

export const withoutPi = (ratio: Rational): ExactSize => ({ ratio, piPower: 0 })

export const ONE: ExactSize = withoutPi(new Rational(1n))

/**
 * Sizes that are not their own shortest decimal, and others once they are read. Keyed by value, so a program's edits
 * to a table take effect.
 */
const KNOWN = new Map<number, ExactSize>()

const MAX_KNOWN = 1000

/** x × y ^ power */
export function times(x: ExactSize, y: ExactSize, power = 1): ExactSize {
  if (x === ONE && power === 1) return y
  const factor = Math.abs(power) === 1 ? y.ratio : y.ratio.pow(BigInt(Math.abs(power)))
  const ratio = power < 0 ? x.ratio.divide(factor) : x.ratio.multiply(factor)
  return { ratio, piPower: x.piPower + y.piPower * power }
}

export const fromDecimal = (text: string): ExactSize => withoutPi(Rational.parse(text))

export function exactOf(value: number): ExactSize {
  let exact = KNOWN.get(value)
  if (!exact) {
    // The binary prefixes have more digits than their shortest decimal shows.
    const isPowerOfTwo = value > 1 && 2 ** Math.round(Math.log2(value)) === value
    exact = isPowerOfTwo ? withoutPi(new Rational(BigInt(value))) : fromDecimal(String(value))
    if (KNOWN.size < MAX_KNOWN) KNOWN.set(value, exact)
  }
  return exact
}

/** Within half an ulp but for π. */
export const toDouble = ({ ratio, piPower }: ExactSize): number => ratio.toNumber() * Math.PI ** piPower

/** The double for a size such as `0.0254`, `5/9` or `pi/180`, whose exact value `exactOf` then knows. */
export function readSize(text: string): number {
  const plain = Number(text)
  if (String(plain) === text || text.includes('e')) return plain
  const product = (factors: string): ExactSize =>
    factors
      .split(' ')
      .reduce(
        (result, factor) => times(result, factor === 'pi' ? { ...ONE, piPower: 1 } : fromDecimal(factor)),
        ONE,
      )
  const [above, below = '1'] = text.split('/')
  const exact = times(product(above), product(below), -1)
  // Dividing π, not multiplying it by a rounded reciprocal, gives the doubles that programs know.
  const value =
    exact.piPower > 0 ? (Math.PI * Number(exact.ratio.n)) / Number(exact.ratio.d) : toDouble(exact)
  KNOWN.set(value, exact)
  return value
}
