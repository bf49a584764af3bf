/** Products and transposes of tables that lie row by row in typed arrays. Sums run in the order of product.ts. */

import { reserve, spend } from '../budget.js'
import { allocateProduct, load, multiplyAdd, unloadFlat } from './block.js'
import { paysForBlas } from './product.js'

/** The inner product of `y` and as many entries of `x`, from `start` on. */
export function flatDot(x: Float64Array, y: Float64Array, start = 0): number {
  spend(y.length)
  let sum = -0
  for (let k = 0; k < y.length; k++) sum += x[start + k] * y[k]
  return sum
}

/** A B, where A has `depth` columns and B as many rows. Neither is empty. */
export function flatProduct(a: Float64Array, b: Float64Array, depth: number): Float64Array {
  const rows = a.length / depth
  const columns = b.length / depth
  reserve(rows * columns)
  if (paysForBlas(rows, depth, columns)) {
    const [left, right, product] = allocateProduct(rows, depth, columns)
    load(left, a)
    load(right, b)
    multiplyAdd(product, 1, left, right)
    return unloadFlat(product)
  }
  const product = new Float64Array(rows * columns).fill(-0)
  for (let i = 0; i < rows; i++) {
    if (columns === 1) product[i] = flatDot(a, b, i * depth)
    else {
      spend(b.length)
      for (let k = 0; k < depth; k++) {
        const factor = a[i * depth + k]
        for (let j = 0; j < columns; j++) product[i * columns + j] += factor * b[k * columns + j]
      }
    }
  }
  return product
}

/** Rows are read this many at a time, which keeps both them and the rows being written in cache. */
const BAND = 16

/** The transpose of a table that is not empty. */
export function flatTranspose(values: Float64Array, rows: number): Float64Array {
  reserve(values.length)
  const columns = values.length / rows
  const result = new Float64Array(values.length)
  for (let from = 0; from < rows; from += BAND) {
    const to = Math.min(from + BAND, rows)
    for (let j = 0; j < columns; j++) {
      for (let i = from; i < to; i++) result[j * rows + i] = values[i * columns + j]
    }
  }
  return result
}
