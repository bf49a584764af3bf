/** Comparison with no tolerance, for sorting, selecting and pivoting. */

import { isBigNumber, isFraction, isUnit } from '../core/is.js'
import type { Operation } from '../core/types.js'
import { decimalRatio, ratioToNumber } from '../kernels/real/ratio.js'
import { isReal } from './exact-conversion.js'
import type { Real } from './literal.js'

export type Comparator = (x: unknown, y: unknown) => number

export function refuseComplexOrder(): never {
  throw new TypeError('No ordering relation is defined for complex numbers')
}

/** -1, 0 or 1 by JavaScript's own operators; NaN if either is NaN. */
export function primitiveOrder<T extends number | bigint | string>(x: T, y: T): number {
  if (x < y) return -1
  return x > y ? 1 : x >= y ? 0 : Number.NaN
}

/** The order of two reals of any types. Beside a BigNumber or Fraction, a number is its shortest decimal. */
export function realOrder(x: Real, y: Real): number {
  if (typeof x !== 'object' && typeof y !== 'object') return primitiveOrder(x, y)
  if (isBigNumber(x) && !isFraction(y)) return x.cmp(typeof y === 'bigint' ? String(y) : y)
  if (!isFraction(x)) return 0 - realOrder(y, x)
  if (isFraction(y)) return primitiveOrder(x.s * x.n * y.d, y.s * y.n * x.d)
  // Rounding keeps order, so doubles decide unless they tie.
  const [left, right] = [ratioToNumber(x.s * x.n, x.d), Number(y)]
  if (left !== right) return primitiveOrder(left, right)
  if (typeof y === 'number' && Number.isFinite(y) && !Number.isInteger(y)) return 0
  const ratio = decimalRatio(String(y))
  return ratio ? primitiveOrder(x.s * x.n * ratio[1], ratio[0] * x.d) : -Math.sign(right)
}

/** The exact order of reals and of units. Strings, booleans and users' types are left to `compare`. */
export function exactComparator(compare: Operation): Comparator {
  const order: Comparator = (x, y) => {
    if (isReal(x) && isReal(y)) return realOrder(x, y)
    if (isUnit(x) && isUnit(y)) return order(...x._comparands(y))
    if (typeof x === 'string' && !Number.isNaN(Number(x))) return order(Number(x), y)
    if (typeof y === 'string' && !Number.isNaN(Number(y))) return order(x, Number(y))
    return Number(compare(x, y))
  }
  return order
}
