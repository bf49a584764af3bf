import type { Config, NumberType } from '../core/config/config.js'
import { priceNumberText } from '../core/guard/prices.js'
import type { Members } from '../core/instance/members.js'
import { isBigNumber, isComplex, isFraction } from '../core/is.js'
import type { BigNumber, Fraction } from '../core/types.js'

export type Real = number | bigint | BigNumber | Fraction

const RADIX_LITERAL = /^(0b[01]+|0o[0-7]+|0x[\da-f]+)(?:\.([\da-f]*)|i(\w*))?$/i

const invalid = (text: string): SyntaxError => new SyntaxError(`String "${text}" is not a valid number`)

export const hasRadixPrefix = (text: string): boolean => /^0[box]/.test(text)

/** A binary, octal or hexadecimal literal as an exact ratio. The suffix `i8` means 8 bits of two's complement. */
function readRadix(text: string): [numerator: bigint, denominator: bigint] {
  const [, whole, fraction, wordSize] = RADIX_LITERAL.exec(text) ?? []
  if (!whole) throw invalid(text)
  if (wordSize === undefined) {
    try {
      return [
        BigInt(whole + (fraction ?? '')),
        BigInt(`${whole.slice(0, 2)}1${'0'.repeat(fraction?.length ?? 0)}`),
      ]
    } catch {
      throw invalid(text)
    }
  }
  const unsigned = BigInt(whole)
  const bits = Number(wordSize) || 0
  if (unsigned >> BigInt(bits)) throw new SyntaxError(`String "${whole}" is out of range`)
  return [BigInt.asIntN(bits, unsigned), 1n]
}

export function parseNumber(text: string): number {
  if (hasRadixPrefix(text)) {
    const [numerator, denominator] = readRadix(text)
    return Number(numerator) / Number(denominator)
  }
  const value = Number(text)
  if (Number.isNaN(value) && text !== 'NaN') throw invalid(text)
  return value
}

/** As in `0x1.8p1`, which decimal.js documents. */
const BINARY_EXPONENT = /^(0[box][\da-f.]+)p([+-]?\d+)$/i

function timesPowerOfTwo([n, d]: [bigint, bigint], exponent: number, registry: Members): BigNumber {
  const BigNumber = registry.require('BigNumber')
  const Wide = BigNumber.clone({ precision: BigNumber.precision + String(n).length + 10 })
  return new BigNumber(new Wide(2).pow(exponent).times(String(n)).div(String(d))).toSignificantDigits()
}

/** The value of a number literal in the given type. */
export function parseReal(text: string, type: NumberType, registry: Members): Real {
  if (type === 'number') return parseNumber(text)
  priceNumberText(text)
  const scaled = type === 'BigNumber' && BINARY_EXPONENT.exec(text)
  if (scaled) return timesPowerOfTwo(readRadix(scaled[1]), Number(scaled[2]), registry)
  const ratio = hasRadixPrefix(text) ? readRadix(text) : undefined
  if (type === 'bigint') return ratio ? ratio[0] / ratio[1] : BigInt(text)
  if (type === 'Fraction') {
    const Fraction = registry.require('Fraction')
    return ratio ? new Fraction(...ratio) : Fraction.from(text)
  }
  const BigNumber = registry.require('BigNumber')
  if (!ratio) return new BigNumber(text)
  const numerator = new BigNumber(String(ratio[0]))
  return ratio[1] === 1n ? numerator : numerator.div(String(ratio[1]))
}

/** The configured type, or the fallback where that type cannot hold the literal. */
export function literalType(text: string, config: Config): NumberType {
  if (config.number !== 'bigint' || /^([+-]?\d+|0[box][^.]*)$/.test(text)) return config.number
  return config.numberFallback
}

/** The type to read a text in that stands beside these values, where a number would lose some of what they hold. */
export function typeForText(values: readonly unknown[]): 'Complex' | 'BigNumber' | 'Fraction' | undefined {
  if (values.some(isComplex)) return 'Complex'
  if (values.some(isBigNumber)) return 'BigNumber'
  return values.some(isFraction) ? 'Fraction' : undefined
}
