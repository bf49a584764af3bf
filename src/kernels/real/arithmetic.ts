/** The kernels of the arithmetic operators. The numeric tier knows them by identity. */
import { decimalRatio } from './ratio.js'

export const addNumbers = (x: number, y: number): number => x + y
export const subtractNumbers = (x: number, y: number): number => x - y
export const multiplyNumbers = (x: number, y: number): number => x * y
export const divideNumbers = (x: number, y: number): number => x / y
export const negateNumber = (x: number): number => -x

/** A square is one correctly rounded multiplication; other powers are the host's, within 1 ulp. */
export function powNumbers(x: number, y: number): number {
  if (y === 2) return x * x
  const power = x ** y
  // The powers of a negative base alternate in sign, so they have no limit where they grow.
  return power === Infinity && x < 0 && !Number.isFinite(y) ? NaN : power
}

/** Whether the shortest decimal form of `x` is a whole multiple of that of `y`. */
function isDecimalMultiple(x: number, y: number): boolean {
  const [dividend, divisor] = [decimalRatio(String(x)), decimalRatio(String(y))]
  return !!dividend && !!divisor && (dividend[0] * divisor[1]) % (dividend[1] * divisor[0]) === 0n
}

/**
 * The remainder with the sign of `y`, and `x` for `y` = 0. It is exact unless the signs differ, except that a
 * multiple as written, such as 0.15 of 0.05, gives 0 where the doubles miss that by their rounding alone.
 */
export function modNumbers(x: number, y: number): number {
  if (y === 0) return x
  const remainder = x % y
  if (remainder === 0) return 0
  if (!Number.isInteger(y)) {
    const rounding = Math.abs(x) * 2 ** -51
    const miss = Math.min(Math.abs(remainder), Math.abs(y) - Math.abs(remainder))
    if (miss <= rounding && rounding < Math.abs(y) / 4 && isDecimalMultiple(x, y)) return 0
  }
  return remainder < 0 === y < 0 ? remainder : remainder + y
}

/** |x - y| <= max(relTol × max(|x|, |y|), absTol), as in Python's `math.isclose`. */
export function nearlyEqual(x: number, y: number, relTol: number, absTol: number): boolean {
  if (x === y) return true
  const difference = Math.abs(x - y)
  return difference < Infinity && difference <= Math.max(relTol * Math.max(Math.abs(x), Math.abs(y)), absTol)
}
