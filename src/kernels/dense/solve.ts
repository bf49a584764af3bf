import { allocate, type Block, load, unload } from './block.js'
import { factorLu, pivotsOf, solveLu } from './lu.js'

type Rows = readonly (readonly unknown[])[]

/**
 * Whether some pivot is no larger than the rounding error of the sum that made it, which is
 * eps (|L| |U|)[k][k] times a small factor. The test does not depend on how rows or columns are scaled.
 */
function isSingular({ blas, offset, rows, rowStep }: Block): boolean {
  const { data } = blas
  for (let k = 0; k < rows; k++) {
    const row = offset + k * rowStep
    let cancelled = 0
    for (let j = 0; j < k; j++) cancelled += Math.abs(data[row + j] * data[offset + j * rowStep + k])
    if (Math.abs(data[row + k]) <= 4 * Number.EPSILON * cancelled) return true
  }
  return false
}

/** X with A X = B, where B defaults to the identity. Undefined if an entry is not a number. */
export function realSolve(a: Rows, b?: Rows): number[][] | 'singular' | undefined {
  const order = a.length
  const [factors, x] = allocate([
    [order, order],
    [order, b ? b[0].length : order],
  ])
  if (!load(factors, a) || (b && !load(x, b))) return undefined
  if (!b) for (let k = 0; k < order; k++) x.blas.data[x.offset + k * (order + 1)] = 1
  const swaps = factorLu(factors)
  if (isSingular(factors)) return 'singular'
  solveLu(factors, swaps, x)
  return unload(x)
}

/** The product of the pivots, rescaled on the way so that only the result can overflow. */
export function realDeterminant(a: Rows): number | undefined {
  const [factors] = allocate([[a.length, a.length]])
  if (!load(factors, a)) return undefined
  const swaps = factorLu(factors)
  let mantissa = 1
  let exponent = 0
  pivotsOf(factors).forEach((pivot, k) => {
    const shift =
      pivot && Number.isFinite(pivot)
        ? Math.round(Math.log2(Math.abs(pivot)) + Math.log2(Math.abs(mantissa) || 1))
        : 0
    mantissa *= timesPowerOfTwo(swaps[k] === k ? pivot : -pivot, -shift)
    exponent += shift
  })
  return mantissa === 0 ? 0 : timesPowerOfTwo(mantissa, exponent)
}

/** In two steps, since 2^exponent alone may not be a double. */
function timesPowerOfTwo(x: number, exponent: number): number {
  const half = exponent >> 1
  return x * 2 ** half * 2 ** (exponent - half)
}

/** L and U in one square matrix, and the row of A that each of its rows came from. Undefined for any other input. */
export function realFactors(a: Rows): { lu: number[][]; order: number[] } | undefined {
  if (a.length !== a[0].length) return undefined
  const [factors] = allocate([[a.length, a.length]])
  if (!load(factors, a)) return undefined
  const order = [...a.keys()]
  for (const [k, other] of factorLu(factors).entries()) [order[k], order[other]] = [order[other], order[k]]
  return { lu: unload(factors), order }
}
