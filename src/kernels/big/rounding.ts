/**
 * Settles on which side of a rounding boundary a value lies, by Ziv's strategy: a value that its guard digits cannot
 * tell from a boundary is computed again with more. One that stays there to four times the precision is taken as exact,
 * unless the caller knows better.
 */
import type { Float, Outcome } from './float.js'
import * as F from './float.js'
import { magnitude, powerOfTen } from './integer.js'

/** A kernel's last digits may be wrong. */
const DOUBTFUL_DIGITS = 4

/** The nearest number with `length` significant digits. */
function nearest({ m, e }: Float, length: number): Float {
  const excess = String(magnitude(m)).length - length
  if (excess <= 0) return { m, e }
  const unit = powerOfTen(excess)
  return { m: (2n * m + (m < 0n ? -unit : unit)) / (2n * unit), e: e + excess }
}

/** The sign of x - y, or 0 if a kernel that was asked for `digits` cannot tell. */
export function sideOf(x: Float, y: Float, digits: number): number {
  const gap = F.subtract(x, y, digits)
  return F.order(gap) < F.order(x) - digits + DOUBTFUL_DIGITS ? 0 : Math.sign(Number(gap.m))
}

export const asFloat = (outcome: Outcome): Float | undefined =>
  typeof outcome !== 'number' ? outcome : Number.isInteger(outcome) ? F.whole(outcome) : undefined

/**
 * An outcome that rounds to `precision` digits as the true value does, in any mode. `lastResort` gives the side of the
 * boundary on which a value lies that is too near to it for any calculation, or 0 if it lies on it.
 */
export function settled(
  kernel: (digits: number) => Outcome,
  precision: number,
  firstDigits: number,
  lastResort?: (boundary: Float) => number,
): Outcome {
  for (let digits = firstDigits; ; digits *= 2) {
    const outcome = kernel(digits)
    const value = asFloat(outcome)
    if (!value?.m) return outcome
    // With one digit more, the halfway points are among the boundaries.
    const boundary = nearest(value, precision + 1)
    if (sideOf(value, boundary, digits)) return value
    if (digits < 4 * (precision + 40)) continue
    const side = BigInt(lastResort?.(boundary) ?? 0)
    return { m: boundary.m * powerOfTen(firstDigits) + side, e: boundary.e - firstDigits }
  }
}

/** Where functions that level off are near their limits, and still measurably off them. */
const FAR = 20n
const DIGITS_AT_FAR = 220

/**
 * The last resort for a function of one argument. Near 0 and towards infinity it keeps to one side of its leading term
 * or its limit, so a less extreme argument shows which.
 */
export function sideByTrend(
  kernel: (x: Float, digits: number) => Outcome,
  x: Float,
  precision: number,
  boundary: Float,
): number {
  const order = F.order(x)
  if (order > Math.log10(Number(FAR))) {
    const value = asFloat(kernel(F.withSignOf(x, F.whole(FAR)), DIGITS_AT_FAR))
    return value && !sideOf(value, boundary, 9) ? sideOf(value, boundary, DIGITS_AT_FAR) : 0
  }
  // A multiple of six keeps exact square and cube roots exact.
  const shift = 6 * Math.floor((-order - precision - 10) / 6)
  if (shift <= 0) return 0
  const digits = 4 * (precision + 40)
  const value = asFloat(kernel({ m: x.m, e: x.e + shift }, digits))
  return value ? sideOf(value, nearest(value, precision + 1), digits) : 0
}
