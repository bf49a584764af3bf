/** The rules for powers, roots and logarithms that need no datatype but numbers and bigints. */

import type { Operation } from '../../core/types.js'
import { integerPower, log2Of } from '../../kernels/big/integer.js'
import { checkLimit } from '../../kernels/budget.js'
import { powNumbers } from '../../kernels/real/arithmetic.js'
import { logBase, oddRootPower, root } from '../../kernels/real/exponential.js'

export const checkDigits = (base: bigint, exponent: number): void =>
  checkLimit('maxDigits', base ? exponent * log2Of(base) * Math.log10(2) : 0)

export function powerOfBigInts(x: bigint, y: bigint): bigint {
  // This throws the engine's own error, as mathjs does.
  if (y < 0n) return x ** y
  checkDigits(x, Number(y))
  return integerPower(x, y)
}

/** A negative base has a real power only where the exponent is a ratio with an odd denominator. */
export function powerAmongReals(x: number, y: number): number {
  const power = powNumbers(x, y)
  return Number.isNaN(power) && x < 0 && Number.isFinite(y) ? oddRootPower(x, y) : power
}

export function checkRoot(isZero: boolean, isEvenOfNegative: boolean): void {
  if (isZero) throw new Error('Root must be non-zero')
  if (isEvenOfNegative) throw new Error('Root must be odd when a is negative.')
}

export function rootOfNumber(a: number, degree: number): number {
  checkRoot(degree === 0, a < 0 && Math.abs(degree) % 2 !== 1)
  return root(a, degree)
}

export const rootKernel = (a: number, degree: number): number => (a > 0 && degree ? root(a, degree) : NaN)

export const logOfPositive = (x: number, base: number): number | null =>
  x > 0 && base > 0 ? logBase(x, base) : null

/** From 1 on, adding 1 loses no more than the logarithm's own rounding, and exact cases stay exact. */
export const log1pToBase =
  (log1p: Operation, log: Operation, divide: Operation): Operation =>
  (x, base) =>
    typeof x === 'number' && x >= 1 ? log(1 + x, base) : divide(log1p(x), log(base))
