import { log2Of, magnitude, powerOfTen } from '../big/integer.js'
import { checkLimit } from '../budget.js'

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** A decimal text such as `'2.5e-3'` as a whole number and the power of ten that divides it; else undefined. */
export function decimalRatio(text: string): [digits: bigint, scale: bigint] | undefined {
  const [, sign, whole, decimals = '', exponent = 0] = DECIMAL.exec(text) ?? []
  if (whole === undefined) return undefined
  const shift = Number(exponent) - decimals.length
  checkLimit('maxDigits', Math.abs(shift))
  const digits = BigInt(sign + whole + decimals)
  const scale = powerOfTen(Math.abs(shift))
  return shift < 0 ? [digits, scale] : [digits * scale, 1n]
}

const REPEATING = /^([+-]?)(\d*)\.(\d*)(?:\((\d+)\)|'(\d+)')$/

/** A text such as `'0.1(6)'`, whose last digits repeat, as a numerator and a denominator; else undefined. */
export function repeatingRatio(text: string): [n: bigint, d: bigint] | undefined {
  const [, sign, whole, decimals, inBrackets, period = inBrackets] = REPEATING.exec(text) ?? []
  if (period === undefined) return undefined
  const n = BigInt(whole + decimals + period) - BigInt(whole + decimals)
  return [sign === '-' ? -n : n, (powerOfTen(period.length) - 1n) * powerOfTen(decimals.length)]
}

/** n / d for d > 0, by a quotient of 64 bits or more with a sticky bit: correctly rounded unless subnormal. */
export function ratioToNumber(n: bigint, d: bigint): number {
  const [above, below] = [Number(n), Number(d)]
  if (Math.abs(above) < 2 ** 53 && below < 2 ** 53) return above / below
  const size = magnitude(n)
  const shift = 66 - Math.round(log2Of(n || 1n) - log2Of(d))
  const [top, bottom] = shift > 0 ? [size << BigInt(shift), d] : [size, d << BigInt(-shift)]
  const quotient = Number((top / bottom) | (top % bottom ? 1n : 0n))
  const half = shift >> 1
  return (n < 0n ? -quotient : quotient) * 2 ** -half * 2 ** (half - shift)
}
