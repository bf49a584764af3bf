/** Products that keep every digit, and so must stay within `maxDigits`: squaring doubles the size each time. */

import type { Fraction } from '../core/types.js'
import { log2Of } from '../kernels/big/integer.js'
import { checkLimit, spend } from '../kernels/budget.js'

/** Whether a factor is too short to be worth measuring. */
const isShort = (x: bigint): boolean => BigInt.asIntN(64, x) === x

function checkProduct(x: bigint, y: bigint): void {
  if (isShort(x) && isShort(y)) return
  const digits = (log2Of(x || 1n) + log2Of(y || 1n)) * Math.log10(2)
  checkLimit('maxDigits', digits)
  spend(digits)
}

export function multiplyBigInts(x: bigint, y: bigint): bigint {
  checkProduct(x, y)
  return x * y
}

export function multiplyFractions(x: Fraction, y: Fraction): Fraction {
  checkProduct(x.n, y.n)
  checkProduct(x.d, y.d)
  return x.mul(y)
}
