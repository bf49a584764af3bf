/** Decimal notations, on strings of digits, so that one piece of code serves every real type. */

import { checkLimit } from '../kernels/budget.js'
import { POWERS_OF_TEN } from '../kernels/real/powers-of-ten.js'
import { type RoundingMode, roundsAway } from '../kernels/real/rounding-modes.js'
import type { Settings } from './format-options.js'

/** The value `digits[0].digits[1...] × 10^exponent`. Zero has the digits `'0'`. */
export interface Digits {
  digits: string
  exponent: number
}

const ZERO: Digits = { digits: '0', exponent: 0 }

/** Rounds to `count` digits, half away from zero unless a mode is given, and drops trailing zeros. */
function round(value: Digits, count: number, sign: string, mode?: RoundingMode): Digits {
  const { digits, exponent } = value
  if (count >= digits.length) return value
  const dropped = count < 0 ? '0' : digits.slice(count)
  const up = mode
    ? digits !== '0' &&
      roundsAway(mode, dropped === '5' ? 0 : dropped > '5' ? 1 : -1, !!sign, +digits[count - 1] % 2 === 1)
    : dropped >= '5'
  let end = count
  while (end > 0 && digits[end - 1] === (up ? '9' : '0')) end--
  if (end <= 0) return up ? { digits: '1', exponent: exponent + 1 - end } : ZERO
  return {
    digits: up ? digits.slice(0, end - 1) + (Number(digits[end - 1]) + 1) : digits.slice(0, end),
    exponent,
  }
}

/** Writes the digits with the point after `10^0`, and at least `decimals` digits behind it. */
function positional({ digits, exponent }: Digits, decimals: number): string {
  checkLimit('maxDigits', Math.abs(exponent))
  const whole = exponent < 0 ? '0' : digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')
  const rest = exponent < 0 ? '0'.repeat(-exponent - 1) + digits : digits.slice(exponent + 1)
  const fraction = rest.padEnd(decimals, '0')
  return fraction ? `${whole}.${fraction}` : whole
}

/** A mantissa of at least `significant` digits, times a power of ten that is a multiple of `step`. */
function scientific({ digits, exponent }: Digits, significant: number, step: number): string {
  const power = Math.floor(exponent / step) * step
  const mantissa = positional({ digits, exponent: exponent - power }, significant - 1 - (exponent - power))
  return `${mantissa}e${power < 0 ? '' : '+'}${power}`
}

/** Writes digits in the notation of the options. The sign only decides how they are rounded. */
export function unsigned(value: Digits, sign: string, options: Settings): string {
  const { notation = 'auto', precision, lowerExp = -3, upperExp = 5, roundingMode } = options
  if (notation === 'fixed') {
    if (precision === undefined) return positional(value, 0)
    const { digits, exponent } = round(value, value.exponent + 1 + precision, sign, roundingMode)
    // As in mathjs, a negative precision leaves off the zeros that it rounds to.
    return positional({ digits, exponent: digits === '0' ? 0 : exponent + Math.min(precision, 0) }, precision)
  }
  const rounded = precision ? round(value, precision, sign, roundingMode) : value
  switch (notation) {
    case 'exponential':
      return scientific(rounded, precision ?? 0, 1)
    case 'engineering':
      return scientific(rounded, precision ?? 0, 3)
    case 'auto': {
      const isPlain = rounded.digits === '0' || (rounded.exponent >= lowerExp && rounded.exponent < upperExp)
      return isPlain ? positional(rounded, 0) : scientific(rounded, 0, 1)
    }
    default:
      throw new Error(
        `Unknown notation "${notation}". Choose "auto", "exponential", "fixed", "bin", "oct", or "hex.`,
      )
  }
}

/** The digits of a positive whole number, times 10^shift. */
export function digitsOfWhole(whole: string, shift: number): Digits {
  let end = whole.length
  while (end > 0 && whole[end - 1] === '0') end--
  return end ? { digits: whole.slice(0, end), exponent: whole.length - 1 + shift } : ZERO
}

/** The digits that `String` writes for a finite size. Where few are asked for, arithmetic rounds to them sooner. */
function digitsOfNumber(size: number, { notation, precision, roundingMode }: Settings): Digits {
  if (precision !== undefined && !roundingMode) {
    const exponent = Math.floor(Math.log10(size))
    const places = notation === 'fixed' ? precision : precision - 1 - exponent
    const scaled = places < 0 ? size / POWERS_OF_TEN[-places] : size * POWERS_OF_TEN[places]
    const steps = Math.round(scaled)
    // The logarithm may be off by one, and near a tie only the exact digits can tell.
    const hasAllDigits = notation === 'fixed' || (precision > 0 && scaled >= POWERS_OF_TEN[precision - 1])
    if (hasAllDigits && scaled < 1e12 && Math.abs(scaled - steps) < 0.499)
      return digitsOfWhole(String(steps), -places)
  }
  const text = size.toExponential()
  const mark = text.indexOf('e')
  return { digits: text[0] + text.slice(2, mark), exponent: Number(text.slice(mark + 1)) }
}

export function numberText(x: number, settings: Settings): string {
  if (!Number.isFinite(x)) return String(x)
  const sign = x < 0 ? '-' : ''
  return sign + unsigned(digitsOfNumber(Math.abs(x), settings), sign, settings)
}
