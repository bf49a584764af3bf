/** The exact meaning of the doubles in the unit tables, for conversions that round only once. */
import { isBigNumber, isFraction } from '../core/is.js'
import { pi } from '../kernels/big/circular.js'
import { powerOfTen } from '../kernels/big/integer.js'
import { Rational } from '../kernels/big/rational.js'
import type { Wide } from '../kernels/real/double-double.js'

/** ratio × π ^ piPower */
export interface ExactSize {
  ratio: Rational
  piPower: number
}

const withoutPi = (ratio: Rational): ExactSize => ({ ratio, piPower: 0 })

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
const toDouble = ({ ratio, piPower }: ExactSize): number => ratio.toNumber() * Math.PI ** piPower

/** The double for a size such as `0.0254`, `5/9` or `pi/180`, whose exact value `exactOf` then knows. */
export function readSize(text: string): number {
  const plain = Number(text)
  if (String(plain) === text || /^[\d.]+e/.test(text)) return plain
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

/** As one ratio, with π to `digits` digits. */
export function toRatio({ ratio, piPower }: ExactSize, digits: number): Rational {
  if (piPower === 0) return ratio
  const { m, e } = pi(digits)
  const { n, d } = new Rational(m, powerOfTen(-e), true).pow(BigInt(piPower))
  return new Rational(ratio.n * n, ratio.d * d, true)
}

type Decimal = { digits: number; exponent: number }

/** The size of a unit or a prefix. */
export interface EntrySize {
  /** The `value` that this was worked out for. */
  value: unknown
  /** Undefined for a size that is complex, zero or not finite. */
  exact: ExactSize | undefined
  /** NaN where there is no exact size. */
  pair: Wide
  /** The size as a whole double times a power of ten, if it is one. */
  decimal: Decimal | undefined
}

const SIZES = new WeakMap<object, EntrySize>()

function exactSize(value: unknown): ExactSize | undefined {
  if (isFraction(value)) return value.n ? withoutPi(new Rational(value.s * value.n, value.d)) : undefined
  if (isBigNumber(value))
    return value.isFinite() && !value.isZero() ? fromDecimal(value.toExponential()) : undefined
  return typeof value === 'number' && value !== 0 && Number.isFinite(value) ? exactOf(value) : undefined
}

function toPair(size: ExactSize | undefined): Wide {
  const ratio = size && toRatio(size, 40)
  const hi = ratio?.toNumber() ?? Number.NaN
  if (!ratio || !(Math.abs(hi) > 1e-200 && Math.abs(hi) < 1e200)) return { hi: Number.NaN, lo: 0 }
  const scale = 2 ** Math.max(0, 54 - Math.floor(Math.log2(Math.abs(hi))))
  return { hi, lo: ratio.add(new Rational(BigInt(-hi * scale), BigInt(scale))).toNumber() }
}

function toDecimal(value: unknown, size: ExactSize | undefined): Decimal | undefined {
  if (typeof value !== 'number' || !size || size.piPower) return undefined
  if (!size.ratio.equals(Rational.parse(String(value)))) return undefined
  const [, whole, decimals, exponent] = /^(-?\d)\.?(\d*)e(.+)/.exec(value.toExponential()) ?? []
  return { digits: Number(whole + decimals), exponent: Number(exponent) - decimals.length }
}

/** Records the exact size that an entry's `value` is rounded from. */
export function noteSize(entry: { value: unknown }, exact: ExactSize | undefined): EntrySize {
  const size = { value: entry.value, exact, pair: toPair(exact), decimal: toDecimal(entry.value, exact) }
  SIZES.set(entry, size)
  return size
}

export function sizeOfEntry(entry: { value: unknown }): EntrySize {
  const known = SIZES.get(entry)
  return known && known.value === entry.value ? known : noteSize(entry, exactSize(entry.value))
}
