import { LimitError } from '../../kernels/budget.js'
import { priceNumberText } from '../guard/prices.js'
import type { Registry } from '../instance/registry.js'
import type { BigNumber, Fraction } from '../types.js'
import type { Conversion } from './typed-function.js'

/** More digits than this are likely to be round-off, which a BigNumber would present as exact. */
const TRUSTED_DIGITS = 15

function isTrusted(x: number): boolean {
  // Most numbers have few decimals, and need not be written out.
  if (Math.abs(x) < 1e10 && Math.round(x * 1e5) / 1e5 === x) return true
  return x.toExponential().replace(/e.*|\D/g, '').length <= TRUSTED_DIGITS
}

function refuse(what: string): never {
  throw new TypeError(`Cannot implicitly convert ${what}`)
}

export const refuseFraction = (): never =>
  refuse(
    'a Fraction to BigNumber or vice versa. Use function bignumber(x) to convert to BigNumber or fraction(x) to convert to Fraction.',
  )

export function toSafeNumber(x: bigint): number {
  if (Number.isSafeInteger(Number(x))) return Number(x)
  refuse(`bigint to number: value exceeds the max safe integer value (value: ${x})`)
}

function fromText<T>(type: string, convert: (text: string) => T): (text: string) => T {
  return (text) => {
    if (type !== 'a number') priceNumberText(text)
    try {
      const value = convert(text)
      if (value === value) return value
    } catch (error) {
      if (error instanceof LimitError) throw error
    }
    throw new Error(`Cannot convert "${text}" to ${type}`)
  }
}

/** The implicit conversions. Their order decides dispatch, and is that of mathjs. */
export function conversions(registry: Registry): Conversion[] {
  const big = (x: number | string): BigNumber => {
    const Big = registry.require('BigNumber')
    return (typeof x === 'number' && Big._fromShort?.(x)) || new Big(x)
  }
  const complex = (x: number | string): unknown => new (registry.require('Complex'))(x)
  const fraction = (x: number | bigint | string): Fraction => registry.require('Fraction').from(x)
  const table: [string, string, Conversion['convert']][] = [
    [
      'number',
      'BigNumber',
      (x: number) =>
        !isTrusted(x) && !registry.config.uniformNumbers
          ? refuse(
              `a number with >15 significant digits to BigNumber (value: ${x}). Use function bignumber(x) to convert to BigNumber.`,
            )
          : big(x),
    ],
    ['number', 'Complex', complex],
    ['BigNumber', 'Complex', (x: BigNumber) => complex(x.toNumber())],
    ['bigint', 'number', toSafeNumber],
    ['bigint', 'BigNumber', (x: bigint) => big(String(x))],
    ['bigint', 'Fraction', fraction],
    ['Fraction', 'BigNumber', refuseFraction],
    ['Fraction', 'Complex', (x: Fraction) => complex(x.valueOf())],
    [
      'number',
      'Fraction',
      (x: number) => {
        const converted = fraction(x)
        return converted.valueOf() === x
          ? converted
          : refuse(
              `a number to a Fraction when there will be a loss of precision (value: ${x}). Use function fraction(x) to convert to Fraction.`,
            )
      },
    ],
    ['string', 'number', fromText('a number', Number)],
    ['string', 'BigNumber', fromText('BigNumber', big)],
    ['string', 'bigint', fromText('BigInt', BigInt)],
    ['string', 'Fraction', fromText('Fraction', fraction)],
    ['string', 'Complex', fromText('Complex', complex)],
    ['boolean', 'number', Number],
    ['boolean', 'BigNumber', (x: boolean) => big(+x)],
    ['boolean', 'bigint', BigInt],
    ['boolean', 'Fraction', (x: boolean) => fraction(+x)],
    ['boolean', 'string', String],
    ['Array', 'Matrix', (x: unknown[]) => new (registry.require('DenseMatrix'))(x)],
    ['Matrix', 'Array', (x: object) => x.valueOf()],
    ['string', 'Node', (x: string) => registry.operation('parse')(x)],
  ]
  // Conversions are applied through Array#map, whose extra arguments must not reach a constructor.
  return table
    .filter(([from, to]) => !registry.lacks(from) && !registry.lacks(to))
    .map(([from, to, convert]) => ({
      from,
      to,
      convert: convert === refuseFraction ? convert : (x) => convert(x),
    }))
}
