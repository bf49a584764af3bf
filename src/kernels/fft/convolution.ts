/** The full convolution of two lists of finite doubles. */
import { reserve, spend } from '../budget.js'
import { doubles } from '../linalg/doubles.js'
import { fourier } from './fft.js'

function direct(long: number[], short: number[]): number[] {
  const result = new Float64Array(long.length + short.length - 1)
  for (let j = 0; j < short.length; j++) {
    spend(long.length)
    for (let i = 0; i < long.length; i++) result[i + j] += long[i] * short[j]
  }
  return Array.from(result)
}

/** The transform of x / `unit`, padded with zeros to `length`. */
function spectrum(x: number[], unit: number, length: number): Float64Array {
  const signal = new Float64Array(2 * length)
  for (let i = 0; i < x.length; i++) signal[2 * i] = x[i] / unit
  return fourier(signal)
}

/** Each entry errs by about eps times the product of the two norms. Whole numbers stay whole while that is small. */
function byTransform(x: number[], y: number[], length: number): number[] {
  reserve(4 * length)
  const [xUnit, yUnit] = [x, y].map(
    (list) => 2 ** Math.min(Math.ceil(Math.log2(doubles.norm(list, 0) || 1)), 1023),
  )
  const [a, b] = [spectrum(x, xUnit, length), spectrum(y, yUnit, length)]
  // The inverse transform of a real signal's spectrum is the transform of its conjugate.
  for (let k = 0; k < 2 * length; k += 2) {
    const re = a[k] * b[k] - a[k + 1] * b[k + 1]
    a[k + 1] = -(a[k] * b[k + 1] + a[k + 1] * b[k])
    a[k] = re
  }
  const product = fourier(a)
  const isWhole = xUnit * yUnit < 2 ** 46 && x.every(Number.isInteger) && y.every(Number.isInteger)
  return Array.from({ length: x.length + y.length - 1 }, (_, i) => {
    const entry = (product[2 * i] / length) * xUnit * yUnit
    return isWhole ? Math.round(entry) + 0 : entry
  })
}

/** The work of three transforms, for each entry and level, in multiplications of the direct sum. */
const TRANSFORM_COST = 6

export function convolution(x: number[], y: number[]): number[] {
  reserve(x.length + y.length)
  const levels = Math.ceil(Math.log2(x.length + y.length))
  if (x.length * y.length > 20_000 + TRANSFORM_COST * levels * 2 ** levels)
    return byTransform(x, y, 2 ** levels)
  return x.length < y.length ? direct(y, x) : direct(x, y)
}
