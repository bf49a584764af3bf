import { spend } from '../budget.js'
import { sumError } from './double-double.js'
import { extremeOfNumbers } from './selection.js'
import { exponentOf, isOrdinary, meanOfNumbers, type Numbers } from './summation.js'

/** Σ (x - mean x)(y - mean y), by the corrected two-pass method (Chan, Golub and LeVeque 1983), compensated. */
function comoment(xs: Numbers, xMean: number, ys: Numbers, yMean: number): number {
  let sum = 0
  let error = 0
  let xDrift = 0
  let yDrift = 0
  for (let i = 0; i < xs.length; i++) {
    const dx = xs[i] - xMean
    const dy = ys[i] - yMean
    const term = dx * dy
    error += sumError(sum, term, sum + term)
    sum += term
    xDrift += dx
    yDrift += dy
  }
  return sum + (error - (xDrift * yDrift) / xs.length)
}

/** From this length on, the roundings within blocks average out. */
const LONG_SAMPLE = 64

/** From this length on, compensating the mean takes as long as the rest. */
const VERY_LONG_SAMPLE = 2048

/** A correction below this share of the sum adds no error of its own. */
const SLIGHT = 2 ** -30

function roughMean(values: Numbers): number {
  const { length } = values
  spend(length)
  let even = 0
  let odd = 0
  let i = 0
  for (; i < length % 4; i++) even += values[i]
  for (; i < length; i += 4) {
    even += values[i] + values[i + 2]
    odd += values[i + 1] + values[i + 3]
  }
  return (even + odd) / length
}

/** `comoment` of a sample with itself, and the mean for it. A rough one serves unless the spread is tiny beside it. */
function squaredDeviations(values: Numbers): { mean: number; squares: number } {
  const rough = values.length >= VERY_LONG_SAMPLE && squaresAbout(roughMean(values), values)
  if (rough && rough.correction < SLIGHT * rough.squares) return rough
  const mean = meanOfNumbers(values)
  return values.length < LONG_SAMPLE
    ? { mean, squares: comoment(values, mean, values, mean) }
    : squaresAbout(mean, values)
}

/** Squares cannot cancel, so their sum is compensated by blocks of four. It is corrected for the error of `mean`. */
function squaresAbout(mean: number, values: Numbers): { mean: number; squares: number; correction: number } {
  const { length } = values
  let sum = 0
  let error = 0
  let drift = 0
  let i = 0
  for (; i < length % 4; i++) {
    sum += (values[i] - mean) ** 2
    drift += values[i] - mean
  }
  for (; i < length; i += 4) {
    const a = values[i] - mean
    const b = values[i + 1] - mean
    const c = values[i + 2] - mean
    const d = values[i + 3] - mean
    const block = a * a + b * b + (c * c + d * d)
    error += sumError(sum, block, sum + block)
    sum += block
    drift += a + b + (c + d)
  }
  const correction = (drift * drift) / length
  return { mean, squares: sum + (error - correction), correction }
}

interface Spread {
  /** The data, divided by `scale`. */
  values: Numbers
  scale: number
  /** The mean of `values`, nearly enough for `comoment`. */
  mean: number
  /** The sum of the squared deviations of `values` from their mean. */
  squares: number
}

/** Measured worst error: 1.5 ulp in the variance, and 1.1 ulp in its root. */
export function spreadOf(data: Numbers): Spread {
  const { mean, squares } = squaredDeviations(data)
  if (isOrdinary(squares)) return { values: data, scale: 1, mean, squares }
  const scale = 2 ** exponentOf(Math.max(extremeOfNumbers(data, 1), -extremeOfNumbers(data, -1)))
  const values = data.map((x) => x / scale)
  const scaled = squaredDeviations(values)
  return { values, scale, mean: scaled.mean, squares: Math.max(scaled.squares, 0) }
}

/** Pearson's coefficient. Measured worst error: 2.5 ulp; near 0 the error is absolute. */
export function correlationOfNumbers(xs: Numbers, ys: Numbers): number {
  const [x, y] = [spreadOf(xs), spreadOf(ys)]
  return Math.max(
    -1,
    Math.min(1, comoment(x.values, x.mean, y.values, y.mean) / Math.sqrt(x.squares * y.squares)),
  )
}

/** With n - 1 as divisor. The error is a few ulp of the product of the two deviations. */
export function covarianceOfNumbers(xs: Numbers, ys: Numbers): number {
  const [x, y] = [spreadOf(xs), spreadOf(ys)]
  return (comoment(x.values, x.mean, y.values, y.mean) / (xs.length - 1)) * x.scale * y.scale
}
