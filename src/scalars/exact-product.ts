/** Products that keep every digit, and so must stay within `maxDigits`: squaring doubles the size each time. */

import type { Fraction } from '../core/types.js'
import { log2Of, magnitude } from '../kernels/big/integer.js'
import { checkLimit, spend } from '../kernels/budget.js'

/** Below this, the product is too short to be worth measuring. */
const SHORT = 1n << 256n

function checkProduct(x: bigint, y: bigint): void {
  if (magnitude(x) < SHORT && magnitude(y) < SHORT) return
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
