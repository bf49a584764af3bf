import { spend } from '../budget.js'
import { itemAt, lastOf } from '../lists.js'
import { sumError } from './double-double.js'
import { longSum, type Terms } from './long-sum.js'

export type Numbers = readonly number[] | Float64Array

/** From this length on, `longSum` repays its preparations. */
const LONG_SUM = 2048

/** Checks the entries as it goes, which saves callers a pass, and gives NaN if one is no number. */
export function compensatedSum(values: Terms): number {
  // As in isNumberRow, `itemAt` keeps most other arrays away from the loops.
  if (typeof itemAt(values, 0) !== 'number' || typeof lastOf(values) !== 'number') return Number.NaN
  return sumOfTerms(values)
}

function sumOfTerms(values: Terms): number {
  spend(values.length)
  const quick = values.length >= LONG_SUM ? longSum(values) : Number.NaN
  return quick === quick ? quick : sum2(values)
}

/** Ogita, Rump and Oishi (2005): as if summed in twice the precision, and rounded once. Measured: 0.5 ulp. */
function sum2(values: Terms): number {
  let sum = 0
  let error = 0
  for (let i = 0; i < values.length; i++) {
    const term = values[i]
    if (typeof term !== 'number') return Number.NaN
    error += sumError(sum, term, sum + term)
    sum += term
  }
  return Number.isFinite(sum) ? sum + error : sum
}

/** No array is long enough for a sum to overflow at this scale. */
const SHRINK = 2 ** -40

const shrunkSum = (values: Numbers): number => compensatedSum(values.map((x) => x * SHRINK))

export function sumNumbers(values: Numbers): number {
  if (values.length === 1) return values[0]
  const sum = values.length > 0 ? sumOfTerms(values) : Number.NaN
  return Number.isFinite(sum) ? sum : shrunkSum(values) / SHRINK
}

/** A `count` above the length adds zeros. Measured worst error: 0.91 ulp. */
export function meanOfNumbers(values: Numbers, count: number = values.length): number {
  const sum = values.length > 0 ? sumOfTerms(values) : Number.NaN
  return Number.isFinite(sum) ? sum / count : shrunkSum(values) / count / SHRINK
}

/** The running sums, each compensated. */
export function runningSums(values: readonly number[]): number[] {
  const sums = values.slice()
  let error = 0
  for (let i = 1, sum = values[0]; i < values.length; i++) {
    const next = sum + values[i]
    error += sumError(sum, values[i], next)
    sum = next
    sums[i] = Number.isFinite(sum) ? sum + error : sum
  }
  return sums
}

export const isOrdinary = (x: number): boolean => Math.abs(x) > 2 ** -500 && Math.abs(x) < 2 ** 500

/** The exponent of the power of two near x, clamped to where that power and its inverse are doubles. */
export const exponentOf = (x: number): number =>
  x && Number.isFinite(x) ? Math.max(-1000, Math.min(1000, Math.round(Math.log2(Math.abs(x))))) : 0

/** The product, with the exponent kept apart so that only the result can over- or underflow. */
export function productOfNumbers(values: Numbers): number {
  let product = 1
  let exponent = 0
  spend(values.length)
  for (let i = 0; i < values.length; i++) {
    const next = product * values[i]
    if (isOrdinary(next) || product === 0) product = next
    else {
      const [own, other] = [exponentOf(product), exponentOf(values[i])]
      product = product * 2 ** -own * (values[i] * 2 ** -other)
      exponent += own + other
    }
  }
  if (exponent === 0) return product
  const third = Math.trunc(Math.max(-2400, Math.min(2400, exponent)) / 3)
  return product * 2 ** (third + (exponent % 3)) * 2 ** third * 2 ** third
}
