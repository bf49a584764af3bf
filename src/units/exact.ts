/** The exact meaning of the doubles in the unit tables, for BigNumber and Fraction conversions. */

/** numerator / denominator × π ^ piPower */
export interface Exact {
  numerator: bigint
  denominator: bigint
  piPower: number
}

export const ONE: Exact = { numerator: 1n, denominator: 1n, piPower: 0 }

/**
 * Sizes that are not their own shortest decimal, and others once they are read. Keyed by value, so a program's edits
 * to a table take effect.
 */
const KNOWN = new Map<number, Exact>()

const MAX_KNOWN = 1000

export function times(x: Exact, y: Exact, power = 1): Exact {
  if (x === ONE && power === 1) return y
  const exponent = BigInt(Math.abs(power))
  const [above, below] = power < 0 ? [y.denominator, y.numerator] : [y.numerator, y.denominator]
  return {
    numerator: x.numerator * above ** exponent,
    denominator: x.denominator * below ** exponent,
    piPower: x.piPower + y.piPower * power,
  }
}

export function minus(x: Exact, y: Exact): Exact {
  return {
    numerator: x.numerator * y.denominator - y.numerator * x.denominator,
    denominator: x.denominator * y.denominator,
    piPower: 0,
  }
}

export function fromDecimal(text: string): Exact {
  const [mantissa, exponent = 0] = text.split('e')
  const [whole, decimals = ''] = mantissa.split('.')
  return times(
    { ...ONE, numerator: BigInt(whole + decimals) },
    { ...ONE, numerator: 10n },
    Number(exponent) - decimals.length,
  )
}

export function exactOf(value: number): Exact {
  let exact = KNOWN.get(value)
  if (!exact) {
    // The binary prefixes have more digits than their shortest decimal shows.
    const isPowerOfTwo = value > 1 && 2 ** Math.round(Math.log2(value)) === value
    exact = isPowerOfTwo ? { ...ONE, numerator: BigInt(value) } : fromDecimal(String(value))
    if (KNOWN.size < MAX_KNOWN) KNOWN.set(value, exact)
  }
  return exact
}

/** Through 25 or more decimal digits, so within half an ulp but for π. */
export function toDouble({ numerator, denominator, piPower }: Exact): number {
  const shift = String(denominator).length + 25
  return Number(`${(numerator * 10n ** BigInt(shift)) / denominator}e-${shift}`) * Math.PI ** piPower
}

/** The double for a size such as `0.0254`, `5/9` or `pi/180`, whose exact value `exactOf` then knows. */
export function readSize(text: string): number {
  const plain = Number(text)
  if (String(plain) === text || text.includes('e')) return plain
  const product = (factors: string): Exact =>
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
    exact.piPower > 0 ? (Math.PI * Number(exact.numerator)) / Number(exact.denominator) : toDouble(exact)
  KNOWN.set(value, exact)
  return value
}
