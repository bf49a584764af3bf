/**
 * The inverse of a well-conditioned matrix without zeros in it, from an approximate one, X. With R = I - A X summed in pairs
 * of doubles, it is X + X R + X R² (I - R)⁻¹, and norms bound the last term. It gives what `certifiedSolve` does, in less
 * time from about order 10 on.
 */
import { spend } from '../budget.js'
import { blankTable } from '../dense/number-rows.js'
import { realProduct } from '../dense/product.js'
import { blockedSolve } from '../dense/solve.js'
import { transposeNumbers } from '../dense/transpose.js'
import { productError, sumError } from '../real/double-double.js'
import type { Rows } from './field.js'

/** No product of two such sizes loses its rounding error to underflow. */
const isInRange = (x: number): boolean => Math.abs(x) > 1e-100 && Math.abs(x) < 1e100

function sumOfSizes(row: readonly number[]): number {
  let sum = 0
  for (let j = 0; j < row.length; j++) sum += Math.abs(row[j])
  return sum
}

const infinityNorm = (a: Rows<number>): number => Math.max(...a.map(sumOfSizes))

/** start - x · y, as if in twice the precision (Ogita, Rump and Oishi, 2005). */
function residual(start: number, x: readonly number[], y: readonly number[]): number {
  let sum = start
  let error = 0
  for (let k = 0; k < x.length; k++) {
    const product = x[k] * y[k]
    const next = sum - product
    error += sumError(sum, -product, next) - productError(x[k], y[k], product)
    sum = next
  }
  return sum + error
}

/** Undefined unless every entry is proved to be the nearest double. */
export function refinedInverse(a: Rows<number>): Rows<number> | undefined {
  const order = a.length
  if (!a.every((row) => row.every((entry) => entry === 0 || isInRange(entry)))) return undefined
  const x = blockedSolve(a)?.x
  if (!x?.every((row) => row.every(isInRange))) return undefined
  const columns = transposeNumbers(x)
  const r = blankTable(order, order)
  spend(20 * order ** 3)
  for (let i = 0; i < order; i++)
    for (let j = 0; j < order; j++) r[i][j] = residual(+(i === j), a[i], columns[j])
  const norm = infinityNorm(r)
  const correction = norm < 1e-10 && realProduct(x, r)
  if (!correction) return undefined
  const rounding = (order + 2) * Number.EPSILON
  const unsure = rounding ** 2 * (1 + infinityNorm(a) * infinityNorm(x))
  for (let i = 0; i < order; i++) {
    const doubt = 2 * sumOfSizes(x[i]) * (unsure + norm * (rounding + norm))
    for (let j = 0; j < order; j++) {
      const entry = x[i][j] + (correction[i][j] + doubt)
      if (entry !== x[i][j] + (correction[i][j] - doubt)) return undefined
      x[i][j] = entry
    }
  }
  return x
}
