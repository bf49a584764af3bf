/**
 * The nearest doubles to the eigenvalues of a small matrix of whole numbers, where those are real and distinct: one step
 * of Newton's method on the characteristic polynomial, by the compensated Horner scheme (Graillat, Langlois and Louvet,
 * 2005). It answers only where its error bound proves the rounding.
 */
import { realProduct } from '../dense/product.js'
import { productError, sumError } from '../real/double-double.js'
import { isWhole } from './exact.js'
import type { Pair, Rows } from './field.js'

/** An estimate must be this close, relative to its size, for one step to do. */
const NEAR = 1e-8

function largestOf(a: Rows<number>): number {
  let largest = 0
  for (const row of a) for (const x of row) largest = Math.max(largest, Math.abs(x))
  return largest
}

/** By Faddeev and LeVerrier, from the highest power down. Undefined if doubles might not hold it exactly. */
function characteristicPolynomial(a: Rows<number>): number[] | undefined {
  const order = a.length
  const growth = order * order * largestOf(a)
  const coefficients = [1]
  for (let k = 1, m: Rows<number> | undefined = a.map((row) => row.slice()); m; k++) {
    let trace = 0
    for (let i = 0; i < order; i++) trace += m[i][i]
    coefficients.push(-trace / k)
    if (k === order) return coefficients
    for (let i = 0; i < order; i++) m[i][i] -= trace / k
    m = growth * largestOf(m) < 2 ** 52 ? realProduct(a, m) : undefined
  }
  return undefined
}

/** The double nearest to the root of p beside x, or NaN. */
function nearestRoot(p: readonly number[], x: number): number {
  let value = 0
  let error = 0
  let slope = 0
  let size = 0
  for (const coefficient of p) {
    slope = slope * x + value
    const product = value * x
    const sum = product + coefficient
    error = error * x + (productError(value, x, product) + sumError(product, coefficient, sum))
    value = sum
    size = size * Math.abs(x) + Math.abs(coefficient)
  }
  const step = (value + error) / slope
  const share = Math.abs(step / x)
  // This covers the rounding of the value and the slope, and the bend of p over the step.
  const doubt = (4 * p.length ** 2 * size * (Number.EPSILON + share) ** 2) / Math.abs(slope)
  const root = x - (step + doubt)
  return share < NEAR && root === x - (step - doubt) ? root : Number.NaN
}

export function simpleEigenvalues(a: Rows<number>, estimates: Pair<unknown>[]): Pair<number>[] | undefined {
  const p = estimates.every(({ im }) => im === 0) && isWhole(a) && characteristicPolynomial(a)
  if (!p) return undefined
  const isSingular = p[a.length] === 0
  const roots = estimates.map(({ re }) =>
    isSingular && Math.abs(Number(re)) < 1e-12 ? 0 : nearestRoot(p, Number(re)),
  )
  // As many different roots as the degree are all the roots. No NaN passes this test.
  return roots.every((root, k) => roots.indexOf(root) === k) ? roots.map((re) => ({ re, im: 0 })) : undefined
}
