import type { BigNumber } from '../core/types.js'
import { afford, checkLimit } from '../kernels/budget.js'

const RADIXES = {
  bin: { base: 2, prefix: '0b', method: 'toBinary' },
  oct: { base: 8, prefix: '0o', method: 'toOctal' },
  hex: { base: 16, prefix: '0x', method: 'toHexadecimal' },
} as const

export type Radix = keyof typeof RADIXES

export const isRadix = (notation: unknown): notation is Radix =>
  notation === 'bin' || notation === 'oct' || notation === 'hex'

function toInteger(x: number | bigint | BigNumber): bigint | undefined {
  if (typeof x !== 'object') return typeof x === 'bigint' || Number.isInteger(x) ? BigInt(x) : undefined
  checkLimit('maxDigits', Math.abs(x.e))
  return x.isInteger() ? BigInt(x.toFixed()) : undefined
}

function twosComplement(integer: bigint | undefined, bits: number): bigint {
  if (bits < 1) throw new Error('size must be in greater than 0')
  if (!Number.isInteger(bits)) throw new Error('size must be an integer')
  if (integer === undefined) throw new Error('Value must be an integer')
  checkLimit('maxDigits', bits)
  if (BigInt.asIntN(bits, integer) !== integer)
    throw new Error(`Value must be in range [-2^${bits - 1}, 2^${bits - 1}-1]`)
  return BigInt.asUintN(bits, integer)
}

/** A finite number as a binary, octal or hexadecimal literal of the expression language. */
export function formatRadix(x: number | bigint | BigNumber, radix: Radix, wordSize?: number): string {
  const { base, prefix, method } = RADIXES[radix]
  if (wordSize) return `${prefix}${twosComplement(toInteger(x), wordSize).toString(base)}i${wordSize}`
  const value = typeof x === 'number' && Math.abs(x) < 2 ** 53 ? x : (toInteger(x) ?? x)
  if (typeof value === 'object') {
    // decimal.js changes the base digit by digit.
    afford(30 * (value.sd() + Math.abs(value.e)) ** 2)
    return value[method]()
  }
  const digits = value.toString(base)
  return value < 0 ? `-${prefix}${digits.slice(1)}` : prefix + digits
}
