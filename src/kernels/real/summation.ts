import { spend } from '../budget.js'
import { extremeOfNumbers } from './selection.js'

export type Numbers = readonly number[]

/** What the rounded `sum` of `a` and `b` lost (Knuth's TwoSum). */
function lostIn(sum: number, a: number, b: number): number {
  const part = sum - a
  return a - (sum - part) + (b - part)
}

/**
 * Sum2 of Ogita, Rump and Oishi (2005): as if summed in twice the precision, and rounded once. Measured: 0.5 ulp.
 * It checks the entries as it goes, which saves callers a pass, and gives NaN if one is no number.
 */
export function compensatedSum(values: readonly unknown[]): number {
  // As in isNumberRow, `at` keeps most other arrays away from the loops.
  if (typeof values.at(0) !== 'number' || typeof values.at(-1) !== 'number') return Number.NaN
  spend(values.length)
  let sum = 0
  let error = 0
  let i = 0
  for (const end = values.length - 3; i < end; i += 4) {
    const a = values[i]
    const b = values[i + 1]
    const c = values[i + 2]
    const d = values[i + 3]
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number')
      return Number.NaN
    const p = sum + a
    const q = p + b
    const r = q + c
    const next = r + d
    // While the sum outweighs the terms, Dekker's shorter formula for the loss is exact too.
    if (Math.abs(a) + Math.abs(b) + (Math.abs(c) + Math.abs(d)) < Math.abs(sum)) {
      error += a - (p - sum) + (b - (q - p)) + (c - (r - q) + (d - (next - r)))
    } else error += lostIn(p, sum, a) + lostIn(q, p, b) + (lostIn(r, q, c) + lostIn(next, r, d))
    sum = next
  }
  for (; i < values.length; i++) {
    const term = values[i]
    if (typeof term !== 'number') return Number.NaN
    error += lostIn(sum + term, sum, term)
    sum += term
  }
  return Number.isFinite(sum) ? sum + error : sum
}

/** No array is long enough for a sum to overflow at this scale. */
const SHRINK = 2 ** -40

const shrunkSum = (values: Numbers): number => compensatedSum(values.map((x) => x * SHRINK))

export function sumNumbers(values: Numbers): number {
  if (values.length === 1) return values[0]
  const sum = compensatedSum(values)
  return Number.isFinite(sum) ? sum : shrunkSum(values) / SHRINK
}

/** A `count` above the length adds zeros. Measured worst error: 0.91 ulp. */
export function meanOfNumbers(values: Numbers, count: number = values.length): number {
  const sum = compensatedSum(values)
  return Number.isFinite(sum) ? sum / count : shrunkSum(values) / count / SHRINK
}

/** The running sums, each compensated. */
export function runningSums(values: readonly number[]): number[] {
  const sums = values.slice()
  let error = 0
  for (let i = 1, sum = values[0]; i < values.length; i++) {
    const next = sum + values[i]
    error += lostIn(next, sum, values[i])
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
  if (exponent === 0) return product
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
    error += lostIn(sum + term, sum, term)
    sum += term
    xDrift += dx
    yDrift += dy
  }
  return sum + (error - (xDrift * yDrift) / xs.length)
}

/** From this length on, the roundings within blocks average out. */
const LONG_SAMPLE = 64

/** `comoment` of a sample with itself. Squares cannot cancel, so a long one is compensated by blocks of four. */
function squaredDeviations(values: Numbers): number {
  const { length } = values
  if (length < LONG_SAMPLE) return comoment(values, values)
  const mean = meanOfNumbers(values)
  let sum = 0
  let error = 0
  let drift = 0
  for (let i = 0; i < length; i += 4) {
    const a = values[i] - mean
    const b = i + 1 < length ? values[i + 1] - mean : 0
    const c = i + 2 < length ? values[i + 2] - mean : 0
    const d = i + 3 < length ? values[i + 3] - mean : 0
    const block = a * a + b * b + (c * c + d * d)
    error += lostIn(sum + block, sum, block)
    sum += block
    drift += a + b + (c + d)
  }
  return sum + (error - (drift * drift) / length)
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
  const squares = squaredDeviations(data)
  if (isOrdinary(squares)) return { values: data, scale: 1, squares }
  const scale = 2 ** exponentOf(Math.max(extremeOfNumbers(data, 1), -extremeOfNumbers(data, -1)))
  const values = data.map((x) => x / scale)
  return { values, scale, squares: Math.max(squaredDeviations(values), 0) }
}

/** Pearson's coefficient. Measured worst error: 2.5 ulp; near 0 the error is absolute. */
export function correlationOfNumbers(xs: Numbers, ys: Numbers): number {
  const [x, y] = [spreadOf(xs), spreadOf(ys)]
  return Math.max(-1, Math.min(1, comoment(x.values, y.values) / Math.sqrt(x.squares * y.squares)))
}
