import * as big from '../kernels/big/exponential.js'
import { compareToOne, type Float } from '../kernels/big/float.js'
import { classOf, computeBig, isOrdinaryBig, toFloat } from './big-bridge.js'
import type { BigNumber } from './bignumber.js'

/** x^y at any precision. That of decimal.js throws past 1,025 digits, and leaves its settings changed. */
export function bigPower(x: BigNumber, y: BigNumber): BigNumber {
  if (!isOrdinaryBig(x) || !y.isFinite()) return x.pow(y)
  const base = toFloat(x)
  // A tiny exponent gives a power next to 1.
  const side = (boundary: Float): number =>
    y.isZero() || x.isNegative() || compareToOne(boundary) ? 0 : y.s * compareToOne(base)
  return computeBig(classOf(x), (digits) => big.pow(base, toFloat(y), digits), side)
}
