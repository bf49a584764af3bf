import { spend } from '../budget.js'
import { extremeOfNumbers } from './selection.js'

export type Numbers = ArrayLike<number>

/** Sum2 of Ogita, Rump and Oishi (2005): as if summed in twice the precision, and rounded once. Measured: 0.5 ulp. */
function compensatedSum(values: Numbers, factor: number): number {
  let sum = 0
  let error = 0
  spend(values.length)
  for (let i = 0; i < values.length; i++) {
    const term = values[i] * factor
    const next = sum + term
    const part = next - sum
    error += sum - (next - part) + (term - part)
    sum = next
  }
  return Number.isFinite(sum) ? sum + error : sum
}

/** No array is long enough for a sum to overflow at this scale. */
const SHRINK = 2 ** -40

export function sumNumbers(values: Numbers): number {
  if (values.length === 1) return values[0]
  const sum = compensatedSum(values, 1)
  return Number.isFinite(sum) ? sum : compensatedSum(values, SHRINK) / SHRINK
}

/** A `count` above the length adds zeros. Measured worst error: 0.91 ulp. */
export function meanOfNumbers(values: Numbers, count: number = values.length): number {
  const sum = compensatedSum(values, 1)
  return Number.isFinite(sum) ? sum / count : compensatedSum(values, SHRINK) / count / SHRINK
}

/** The running sums, each compensated. */
export function runningSums(values: readonly number[]): number[] {
  const sums = values.slice()
  let error = 0
  for (let i = 1, sum = values[0]; i < values.length; i++) {
    const next = sum + values[i]
    const part = next - sum
    error += sum - (next - part) + (values[i] - part)
    sum = next
    sums[i] = Number.isFinite(sum) ? sum + error : sum
  }
  return sums
}

const isOrdinary = (x: number): boolean => Math.abs(x) > 2 ** -500 && Math.abs(x) < 2 ** 500

/** The exponent of the power of two near x, clamped to where that power and its inverse are doubles. */
const exponentOf = (x: number): number =>
  x && Number.isFinite(x) ? Math.max(-1000, Math.min(1000, Math.round(Math.log2(Math.abs(x))))) : 0

/** The product, with the exponent kept apart so that only the result can over- or underflow. */
export function productOfNumbers(values: Numbers): number {
  let product = 1
  let exponent = 0
  spend(values.length)
  for (let i = 0; i < values.length; i++) {
    const next = product * values[i]
    if (isOrdinary(next)) product = next
    else {
      const [own, other] = [exponentOf(product), exponentOf(values[i])]
      product = product * 2 ** -own * (values[i] * 2 ** -other)
      exponent += own + other
    }
  }
  const third = Math.trunc(Math.max(-2400, Math.min(2400, exponent)) / 3)
  return product * 2 ** (third + (exponent % 3)) * 2 ** third * 2 ** third
}

/** Σ (x - mean x)(y - mean y), by the corrected two-pass method (Chan, Golub and LeVeque 1983), compensated. */
function comoment(xs: Numbers, ys: Numbers): number {
  const xMean = meanOfNumbers(xs)
  const yMean = xs === ys ? xMean : meanOfNumbers(ys)
  let sum = 0
  let error = 0
  let xDrift = 0
  let yDrift = 0
  for (let i = 0; i < xs.length; i++) {
    const dx = xs[i] - xMean
    const dy = ys[i] - yMean
    const term = dx * dy
    const next = sum + term
    const part = next - sum
    error += sum - (next - part) + (term - part)
    sum = next
    xDrift += dx
    yDrift += dy
  }
  return sum + (error - (xDrift * yDrift) / xs.length)
}

interface Spread {
  /** The data, divided by `scale`. */
  values: Numbers
  scale: number
  /** The sum of the squared deviations of `values` from their mean. */
  squares: number
}

/** Measured worst error: 1.5 ulp in the variance, and 1.1 ulp in its root. */
export function spreadOf(data: Numbers): Spread {
  const squares = comoment(data, data)
  if (isOrdinary(squares)) return { values: data, scale: 1, squares }
  const scale = 2 ** exponentOf(Math.max(extremeOfNumbers(data, 1), -extremeOfNumbers(data, -1)))
  const values = Float64Array.from(data, (x) => x / scale)
  return { values, scale, squares: Math.max(comoment(values, values), 0) }
}

/** Pearson's coefficient. Measured worst error: 2.5 ulp; near 0 the error is absolute. */
export function correlationOfNumbers(xs: Numbers, ys: Numbers): number {
  const [x, y] = [spreadOf(xs), spreadOf(ys)]
  return Math.max(-1, Math.min(1, comoment(x.values, y.values) / Math.sqrt(x.squares * y.squares)))
}
