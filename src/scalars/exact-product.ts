/** Products that keep every digit, and so must stay within `maxDigits`: squaring doubles the size each time. */

import type { Fraction } from '../core/types.js'
import { checkLimit, spend } from '../kernels/budget.js'
import { absBigInt, roughBitLength } from '../kernels/real/ratio.js'

/** Below this, the product is too short to be worth measuring. */
const SHORT = 1n << 256n

function checkProduct(x: bigint, y: bigint): void {
  if (absBigInt(x) < SHORT && absBigInt(y) < SHORT) return
  const digits = (roughBitLength(x) + roughBitLength(y) - 8) * Math.log10(2)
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
