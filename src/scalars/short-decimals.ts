/**
 * BigNumbers of up to 15 digits, such as amounts of money, as a whole double and a count of decimal places. Doubles are
 * exact there, so a result that is as short is the one that decimal.js gives. Each function returns undefined for the rest.
 */
import type { Decimal } from 'decimal.js'
import { POWERS_OF_TEN as POWERS } from '../kernels/real/powers-of-ten.js'
import { type RoundingMode, roundsAway } from '../kernels/real/rounding-modes.js'
import type { BigNumber } from './bignumber.js'

const MOST_DIGITS = 15
/** decimal.js keeps digits in words of seven, counted from the point. */
const WORD_DIGITS = 7
const WORD = 1e7
/** More places than `shifted` takes. */
const TOO_MANY = 99
/** No product of short values has a lower exponent. */
const LOWEST_EXPONENT = -2 * MOST_DIGITS

const holdsShort = ({ precision, minE, maxE }: Decimal.Constructor): boolean =>
  precision >= MOST_DIGITS && minE <= LOWEST_EXPONENT && maxE >= -LOWEST_EXPONENT

function placesOf({ d, e }: BigNumber): number {
  if (!d || d.length > 3 || e >= MOST_DIGITS || e < -MOST_DIGITS) return TOO_MANY
  let places = WORD_DIGITS * (d.length - 1 - Math.floor(e / WORD_DIGITS))
  for (let last = d[d.length - 1] | 0; places > 0 && last % 10 === 0; last = (last / 10) | 0) places--
  return Math.max(places, 0)
}

/** x × 10^places, for at least its own places. NaN if that is not short. */
function shifted({ s, d, e }: BigNumber, places: number): number {
  if (!(e + places < MOST_DIGITS && places < TOO_MANY)) return NaN
  let whole = 0
  let power = WORD_DIGITS * Math.floor(e / WORD_DIGITS) + places
  for (let i = 0; i < d.length; i++, power -= WORD_DIGITS)
    whole += power < 0 ? d[i] / POWERS[-power] : d[i] * POWERS[power]
  return s * whole
}

function lengthOf(size: number): number {
  let digits = 1
  while (size >= POWERS[digits]) digits++
  return digits
}

/** whole / 10^places. A zero keeps its sign, for which decimal.js has the rules of doubles. */
function unshifted(Big: Decimal.Constructor, whole: number, places: number): BigNumber | undefined {
  const size = Math.abs(whole)
  if (!(size < POWERS[MOST_DIGITS] && holdsShort(Big))) return undefined
  const e = size ? lengthOf(size) - 1 - places : 0
  const padding = (TOO_MANY * WORD_DIGITS - places) % WORD_DIGITS
  const unit = POWERS[WORD_DIGITS - padding]
  const upper = Math.floor(size / unit)
  // `| 0` keeps the words small integers, as decimal.js has them.
  const high = (upper / WORD) | 0
  const middle = (upper - high * WORD) | 0
  const low = ((size - upper * unit) * POWERS[padding]) | 0
  const d = high ? [high, middle, low] : middle ? [middle, low] : [low]
  while (size && d[d.length - 1] === 0) d.pop()
  const x = Object.create(Big.prototype)
  x.constructor = Big
  x.s = 1 / whole < 0 ? -1 : 1
  x.e = e
  x.d = d
  return x
}

export function shortSum(
  Big: Decimal.Constructor,
  x: BigNumber,
  y: BigNumber,
  sign: 1 | -1,
): BigNumber | undefined {
  const places = Math.max(placesOf(x), placesOf(y))
  const whole = shifted(x, places) + sign * shifted(y, places)
  // The sign of a sum that cancels depends on the rounding mode.
  return whole ? unshifted(Big, whole, places) : undefined
}

export function shortProduct(Big: Decimal.Constructor, x: BigNumber, y: BigNumber): BigNumber | undefined {
  const left = placesOf(x)
  const right = placesOf(y)
  return unshifted(Big, shifted(x, left) * shifted(y, right), left + right)
}

export function shortQuotient(Big: Decimal.Constructor, x: BigNumber, y: BigNumber): BigNumber | undefined {
  const above = MOST_DIGITS - 1 - x.e
  const below = placesOf(y)
  if (placesOf(x) > above) return undefined
  // Below 2^53, a quotient of whole numbers that comes out whole is exact.
  const whole = shifted(x, above) / shifted(y, below)
  return Number.isInteger(whole) ? unshifted(Big, whole, above - below) : undefined
}

export function shortOrder(Big: Decimal.Constructor, x: BigNumber, y: BigNumber): number | undefined {
  if (!holdsShort(Big)) return undefined
  const places = Math.max(placesOf(x), placesOf(y))
  const gap = shifted(x, places) - shifted(y, places)
  return gap > 0 ? 1 : gap < 0 ? -1 : gap === 0 ? 0 : undefined
}

export function shortRounded(
  Big: Decimal.Constructor,
  x: BigNumber,
  places: number,
  mode: RoundingMode,
): BigNumber | undefined {
  const own = placesOf(x)
  if (own <= places) return unshifted(Big, shifted(x, own), own)
  if (own - places > MOST_DIGITS) return undefined
  const unit = POWERS[own - places]
  const size = Math.abs(shifted(x, own))
  const steps = Math.floor(size / unit)
  const isAway = roundsAway(mode, size - steps * unit - unit / 2, x.s < 0, steps % 2 === 1)
  return unshifted(Big, x.s * (isAway ? steps + 1 : steps), places)
}

/** The number as its shortest decimal, if that has at most seven places. */
export function shortFromNumber(Big: Decimal.Constructor, x: number): BigNumber | undefined {
  if (Number.isInteger(x)) return unshifted(Big, x, 0)
  const whole = Math.round(x * WORD)
  return whole / WORD === x ? unshifted(Big, whole, WORD_DIGITS) : undefined
}

/** Reads digits with a point between them, and a minus sign before. */
export function shortFromText(Big: Decimal.Constructor, text: string): BigNumber | undefined {
  const start = text[0] === '-' ? 1 : 0
  if (text.length === start || text.length > MOST_DIGITS + 2) return undefined
  let whole = 0
  let places = 0
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48
    if (digit >= 0 && digit <= 9) whole = 10 * whole + digit
    else if (text[i] === '.' && !places && i < text.length - 1) places = text.length - 1 - i
    else return undefined
  }
  return unshifted(Big, start ? -whole : whole, places)
}
