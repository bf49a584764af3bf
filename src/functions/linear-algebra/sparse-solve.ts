import type { Datatypes } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { factorSparse, type SparseFactors } from '../../kernels/sparse/lu.js'
import { minimumDegree } from '../../kernels/sparse/ordering.js'
import { orderOf, singularSystem } from './shapes.js'

/**
 * Factors a sparse matrix of numbers; undefined for other entries. `ordering` 0 keeps the columns in
 * their order, and 1 to 3 choose one that reduces fill.
 */
export function factorNumbers(
  a: Datatypes['SparseMatrix'],
  ordering: number,
  threshold: number,
): { factors: SparseFactors; columns: Int32Array } | undefined {
  if (![0, 1, 2, 3].includes(ordering)) {
    throw new Error('Symbolic Ordering and Analysis order must be an integer number in the interval [0, 3]')
  }
  if (!(threshold >= 0 && threshold <= 1))
    throw new Error('Partial pivoting threshold must be a number from 0 to 1')
  const order = orderOf(a)
  const { _values: values, _index: index, _ptr: ptr } = a
  if (!values || !isNumberRow(values)) return undefined
  const compressed = {
    values: new Float64Array(values),
    index: new Int32Array(index),
    ptr: new Int32Array(ptr),
  }
  const columns = ordering === 0 ? new Int32Array(order).map((_, k) => k) : minimumDegree(compressed)
  const factors = factorSparse(compressed, columns, threshold)
  if (!factors) throw singularSystem()
  return { factors, columns }
}
