/** The exact sum of BigNumbers, rounded once. */
import type { Float } from '../kernels/big/float.js'
import { powerOfTen } from '../kernels/big/integer.js'
import { spend } from '../kernels/budget.js'
import { classOf, roundSticky, toFloat } from './big-bridge.js'
import type { BigNumber } from './bignumber.js'

/** More digits than any number of terms can carry into. */
const CARRY_DIGITS = 12

/** Whether no partial sum outgrows the precision. Otherwise decimal.js moves a term that is far below another. */
function fitsPrecision(terms: BigNumber[], precision: number): boolean {
  let [top, bottom] = [-Infinity, Infinity]
  for (const x of terms) {
    top = Math.max(top, x.e)
    bottom = Math.min(bottom, x.e - 7 * x.d.length)
  }
  return top + CARRY_DIGITS - bottom <= precision
}

/** Adds from the largest term down. What lies far below a sum that is not zero only decides a tie, by its sign. */
function farSum(terms: BigNumber[], digits: number): Float {
  let leading: Float | undefined
  let [m, e] = [0n, 0]
  for (const term of terms.filter((x) => !x.isZero()).sort((x, y) => y.e - x.e)) {
    if (m !== 0n && term.e < e - digits - CARRY_DIGITS) {
      if (leading) break
      leading = { m, e }
      m = 0n
    }
    const next = toFloat(term)
    if (m === 0n) e = next.e
    spend(digits + Math.abs(e - next.e))
    m = next.e < e ? m * powerOfTen(e - next.e) + next.m : m + next.m * powerOfTen(next.e - e)
    e = Math.min(e, next.e)
  }
  if (!leading) return { m, e }
  return { m: leading.m * powerOfTen(digits) + (m > 0n ? 1n : m < 0n ? -1n : 0n), e: leading.e - digits }
}

export function sumBigNumbers(terms: BigNumber[]): BigNumber {
  const Big = classOf(terms[0])
  if (terms.every((x) => x.isFinite()) && !fitsPrecision(terms, Big.precision))
    return roundSticky(Big, (digits) => farSum(terms, digits))
  let total = terms[0]
  for (let i = 1; i < terms.length; i++) {
    spend(10)
    total = total.plus(terms[i])
  }
  return total
}
