import { isBigNumber, isComplex } from '../core/is.js'
import type { MathNumericType } from '../core/types.js'

/** log10 |x|, also for a BigNumber outside the range of doubles. */
export function logMagnitude(x: MathNumericType): number {
  if (isComplex(x)) return Math.log10(Math.hypot(x.re, x.im))
  if (!isBigNumber(x) || !x.isFinite()) return Math.log10(Math.abs(Number(x)))
  // decimal.js keeps seven digits to a word, aligned at the decimal point.
  return Math.log10(x.d[0] + (x.d[1] ?? 0) / 1e7 + (x.d[2] ?? 0) / 1e14) + 7 * Math.floor(x.e / 7)
}

/**
 * Two small values, both enlarged by one exact factor. An absolute tolerance means nothing for a
 * quantity, whose SI value may be 1e-30, so this leaves only the relative one in force.
 */
export function enlarged(x: MathNumericType, y: MathNumericType): [MathNumericType, MathNumericType] {
  if (typeof x === 'number' && typeof y === 'number' && (Math.abs(x) >= 1 || Math.abs(y) >= 1)) return [x, y]
  const digits = -Math.floor(Math.max(logMagnitude(x), logMagnitude(y)))
  if (!(digits > 0 && digits < Infinity)) return [x, y]
  if (isBigNumber(x))
    return [
      x.times(`1e${digits}`),
      isBigNumber(y) || typeof y === 'number' ? x.times(0).plus(y).times(`1e${digits}`) : y,
    ]
  if (isBigNumber(y))
    return typeof x === 'number' ? [y.times(0).plus(x).times(`1e${digits}`), y.times(`1e${digits}`)] : [x, y]
  const factor = 2 ** Math.min(Math.ceil(digits * Math.log2(10)), 1023)
  const scaled = (each: MathNumericType): MathNumericType | undefined =>
    typeof each === 'number' ? each * factor : isComplex(each) ? each.mul(factor) : undefined
  const [left, right] = [scaled(x), scaled(y)]
  // Fractions compare exactly as they are.
  return left === undefined || right === undefined ? [x, y] : [left, right]
}
