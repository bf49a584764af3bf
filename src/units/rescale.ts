/** An amount of some units as an amount of others: the exact result, rounded once to the amount's type. */

import { isBigNumber, isComplex, isFraction } from '../core/is.js'
import type { BigNumber, MathNumericType } from '../core/types.js'
import { log2Of, powerOfTen } from '../kernels/big/integer.js'
import { type Rational, ZERO } from '../kernels/big/rational.js'
import { checkLimit } from '../kernels/budget.js'
import { shortestDecimal } from '../kernels/real/decimal.js'
import * as pair from '../kernels/real/double-double.js'
import { POWERS_OF_TEN } from '../kernels/real/powers-of-ten.js'
import { ratioToNumber } from '../kernels/real/ratio.js'
import { classOf, computeBig, toFloat } from '../scalars/big-bridge.js'
import { complexLike, fractionLike } from '../scalars/exact-conversion.js'
import { type ExactSize, exactOf, fromDecimal, ONE, sizeOfEntry, times, toRatio } from './exact.js'
import type { UnitComponent, UnitEntry } from './types.js'
import type { Zeros } from './zero-points.js'

type Value = MathNumericType
type Units = readonly UnitComponent[]

/** Pairs of doubles take powers up to this one. */
const QUICK_POWER = 8
/** A number takes a higher power than this in floating point: the exact one would be long, and soon out of range. */
const EXACT_POWER = 64
/** A bound for the relative error of the pairs. */
const PAIR_ERROR = 1e-27
/** Digits of π that decide the rounding of a double. */
const DOUBLE_DIGITS = 40

/** The size of a prefixed unit in floating point, or NaN if it is not held as a number. */
const singleSize = ({ unit, prefix }: UnitComponent): number =>
  typeof unit.value === 'number' ? unit.value * prefix.value : Number.NaN

/** Whether amounts of these units are SI values as they stand. */
export function isCoherent(units: Units): boolean {
  for (let i = 0; i < units.length; i++) if (singleSize(units[i]) !== 1) return false
  return true
}

/** The size of some units to 14 digits or so, or NaN. */
export function roughSize(units: Units): number {
  let result = 1
  for (let i = 0; i < units.length; i++) {
    const size = singleSize(units[i])
    const { power } = units[i]
    if (size !== 1)
      result *= power === 1 ? size : power === -1 ? 1 / size : power === 2 ? size * size : size ** power
  }
  return result
}

const isInRange = ({ hi }: pair.Wide): boolean => Math.abs(hi) > 1e-80 && Math.abs(hi) < 1e80
const NO_PAIR: pair.Wide = { hi: Number.NaN, lo: 0 }

/** The size of some units, or NaN if that is not a job for pairs. */
export function sizePair(units: Units): pair.Wide {
  let result = pair.ONE
  for (let i = 0; i < units.length; i++) {
    const { unit, prefix, power } = units[i]
    if (singleSize(units[i]) === 1) continue
    if (!Number.isInteger(power) || Math.abs(power) > QUICK_POWER) return NO_PAIR
    let size = sizeOfEntry(unit.value === 1 ? prefix : unit).pair
    if (unit.value !== 1 && prefix.value !== 1) size = pair.multiply(size, sizeOfEntry(prefix).pair)
    for (let k = Math.abs(power); k > 0; k--) {
      if (power < 0) result = pair.divide(result, size)
      else result = result === pair.ONE ? size : pair.multiply(result, size)
    }
    if (!isInRange(result)) return NO_PAIR
  }
  return result
}

function zeroPair(unit: UnitEntry | undefined): pair.Wide {
  if (!unit) return pair.wide(0)
  return pair.multiply(shortestDecimal(unit.offset) ?? NO_PAIR, sizeOfEntry(unit).pair)
}

/** The result by pairs of doubles, or NaN if they leave its rounding in doubt. */
export function rescaleQuickly(amount: number, from: Units, to: Units, zeros?: Zeros): number {
  const decimal = shortestDecimal(amount)
  if (!decimal) return Number.NaN
  if (amount === 0 && !zeros) return amount * (sizePair(from).hi / sizePair(to).hi)
  let value = from.length > 0 ? pair.multiply(decimal, sizePair(from)) : decimal
  let error = PAIR_ERROR
  if (zeros) {
    const [start, end] = [zeroPair(zeros.from), zeroPair(zeros.to)]
    const terms = Math.abs(value.hi) + Math.abs(start.hi) + Math.abs(end.hi)
    value = pair.add(value, pair.subtract(start, end))
    error *= terms / Math.abs(value.hi)
  }
  const { hi, lo } = to.length > 0 ? pair.divide(value, sizePair(to)) : value
  return hi + (lo + hi * error) === hi && hi + (lo - hi * error) === hi ? hi : Number.NaN
}

interface Factor {
  exact: ExactSize
  /** The sizes and powers that have no exact product. */
  loose: { entry: { value: unknown }; exponent: number }[]
}

function factorOf(from: Units, to: Units, highestPower: number): Factor {
  const factor: Factor = { exact: ONE, loose: [] }
  for (const [i, { unit, prefix, power }] of [...from, ...to].entries()) {
    const exponent = i < from.length ? power : -power
    for (const entry of [unit, prefix]) {
      if (entry.value === 1) continue
      const { exact } = sizeOfEntry(entry)
      if (exact && Number.isInteger(exponent) && Math.abs(exponent) <= highestPower) {
        checkLimit(
          'maxDigits',
          Math.abs(exponent) * (log2Of(exact.ratio.n * exact.ratio.d) * Math.log10(2) + 1),
        )
        factor.exact = times(factor.exact, exact, exponent)
      } else factor.loose.push({ entry, exponent })
    }
  }
  return factor
}

/** What a move between zero points adds to an amount of `to`. */
function shiftOf(zeros: Zeros | undefined, to: Units, digits: number): Rational {
  if (!zeros) return ZERO
  const [start, end] = [zeros.from, zeros.to].map((unit) =>
    unit ? toRatio(times(exactOf(unit.offset), sizeOfEntry(unit).exact ?? ONE), digits) : ZERO,
  )
  return start.add(end.negate()).multiply(toRatio(factorOf([], to, Infinity).exact, digits))
}

/** The same as `rescale`, in bigints throughout. */
export function rescaleExactly(amount: number, from: Units, to: Units, zeros?: Zeros): Value {
  const { exact, loose } = factorOf(from, to, EXACT_POWER)
  let result = exact.ratio.n < 0n ? -amount : amount
  if (Number.isFinite(amount) && (amount !== 0 || zeros)) {
    const { n, d } = fromDecimal(String(amount)).ratio
    const [size, shift] = [toRatio(exact, DOUBLE_DIGITS), shiftOf(zeros, to, DOUBLE_DIGITS)]
    result = ratioToNumber(n * size.n * shift.d + shift.n * d * size.d, d * size.d * shift.d)
  }
  return loose.reduce(timesLoose, result)
}

function timesLoose(x: Value, { entry, exponent }: Factor['loose'][number]): Value {
  const { value } = entry
  if (isComplex(value)) {
    const operand = isComplex(x) ? x : Number(x)
    return exponent === -1 ? value.inverse().mul(operand) : value.pow(exponent).mul(operand)
  }
  const { exact } = sizeOfEntry(entry)
  if (isBigNumber(x) && exact) return x.times(rescaleBig(new (classOf(x))(1), exact, ZERO).pow(exponent))
  const size = Number(value) ** exponent
  return isBigNumber(x) ? x.times(size) : isComplex(x) ? x.mul(size) : Number(x) * size
}

/** `x × size + shift`. A last digit of 1 stands for any remainder, so that the one rounding sees it. */
function rescaleBig(x: BigNumber, size: ExactSize, shift: Rational): BigNumber {
  if (!x.isFinite() || (x.isZero() && !shift.n)) return size.ratio.n < 0n ? x.neg() : x
  return computeBig(classOf(x), (digits) => {
    const { m, e } = toFloat(x)
    const ratio = toRatio(size, digits + 10)
    let [n, d, exponent] = [m * ratio.n, ratio.d, e]
    // Where one term is far below the last digit of the other, the sum is the larger one.
    const isShifted = shift.n !== 0n && x.e < 4 * digits + 400
    if (isShifted && (x.isZero() || x.e < -4 * digits - 400)) [n, d, exponent] = [shift.n, shift.d, 0]
    else if (isShifted) {
      exponent = Math.min(e, 0)
      n = n * powerOfTen(e - exponent) * shift.d + shift.n * d * powerOfTen(-exponent)
      d *= shift.d
    }
    const places = Math.max(0, Math.ceil(digits + (log2Of(d) - log2Of(n || 1n)) * Math.log10(2)))
    const top = n * powerOfTen(places)
    const rest = top % d
    return { m: (top / d) * 10n + (rest > 0n ? 1n : rest < 0n ? -1n : 0n), e: exponent - places - 1 }
  })
}

/** A factor of above / below × 10^exponent. `above` is NaN unless all its sizes are decimals. */
interface DecimalFactor {
  above: number
  below: number
  exponent: number
}

function includeSize(factor: DecimalFactor, entry: { value: unknown }, power: number): void {
  if (entry.value === 1) return
  const { decimal } = sizeOfEntry(entry)
  if (decimal && Number.isInteger(power) && Math.abs(power) <= QUICK_POWER) {
    for (let k = power; k > 0; k--) factor.above *= decimal.digits
    for (let k = power; k < 0; k++) factor.below *= decimal.digits
    factor.exponent += power * decimal.exponent
  } else factor.above = Number.NaN
}

/** Where the factor or its inverse is a short decimal, one operation of decimal.js rounds once too. */
function rescaleByDecimal(x: BigNumber, from: Units, to: Units): BigNumber | undefined {
  const factor = { above: 1, below: 1, exponent: 0 }
  for (let i = 0; i < from.length + to.length; i++) {
    const { unit, prefix, power } = i < from.length ? from[i] : to[i - from.length]
    includeSize(factor, unit, i < from.length ? power : -power)
    includeSize(factor, prefix, i < from.length ? power : -power)
  }
  const { above, below, exponent } = factor
  const scale = POWERS_OF_TEN[Math.abs(exponent)]
  if (!(Math.abs(above * below) < 1e15 && scale)) return undefined
  // decimal.js reads a number as its shortest decimal, which for 15 digits is the one that was meant.
  if (below === 1) return x.times(exponent < 0 ? above / scale : above * scale)
  return above === 1 ? x.div(exponent < 0 ? below * scale : below / scale) : undefined
}

/** A number counts as its shortest decimal. A Fraction gives a number where the result is irrational. */
export function rescale(amount: Value, from: Units, to: Units, zeros?: Zeros): Value {
  if (typeof amount !== 'object') {
    const x = Number(amount)
    if (!zeros && isCoherent(from) && isCoherent(to)) return x
    const quick = rescaleQuickly(x, from, to, zeros)
    return quick === quick ? quick : rescaleExactly(x, from, to, zeros)
  }
  if (!zeros && isCoherent(from) && isCoherent(to))
    return isBigNumber(amount) && from.length + to.length > 0 ? amount.toSignificantDigits() : amount
  if (isComplex(amount)) {
    const [re, im] = [rescale(amount.re, from, to, zeros), rescale(amount.im, from, to)]
    if (isComplex(re) && isComplex(im)) return complexLike(amount, re.re - im.im, re.im + im.re)
    return complexLike(amount, Number(re), Number(im))
  }
  const quick = !zeros && isBigNumber(amount) && rescaleByDecimal(amount, from, to)
  if (quick) return quick
  const { exact, loose } = factorOf(from, to, Infinity)
  const digits = isFraction(amount) ? DOUBLE_DIGITS : classOf(amount).precision + DOUBLE_DIGITS
  const shift = shiftOf(zeros, to, digits)
  if (!isFraction(amount)) return loose.reduce<Value>(timesLoose, rescaleBig(amount, exact, shift))
  const size = toRatio(exact, digits)
  const n = amount.s * amount.n * size.n * shift.d + shift.n * amount.d * size.d
  const d = amount.d * size.d * shift.d
  return loose.reduce<Value>(
    timesLoose,
    exact.piPower && n ? ratioToNumber(n, d) : fractionLike(amount, n, d),
  )
}

/** The exact SI value of a real amount, if it has one. */
export function exactValue(amount: Value, units: Units): ExactSize | undefined {
  const { exact, loose } = factorOf(units, [], EXACT_POWER)
  const own = sizeOfEntry({ value: amount }).exact
  return own && loose.length === 0 ? times(own, exact) : undefined
}
