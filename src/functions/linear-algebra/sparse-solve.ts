import type { Datatypes } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { exponentsIfUneven } from '../../kernels/dense/solve.js'
import { factorSparse, type SparseFactors, solveSparse } from '../../kernels/sparse/lu.js'
import { minimumDegree } from '../../kernels/sparse/ordering.js'
import { orderOf, singularSystem } from './shapes.js'

export function checkSparseOptions(ordering: number, threshold: number): void {
  if (![0, 1, 2, 3].includes(ordering)) {
    throw new Error('Symbolic Ordering and Analysis order must be an integer number in the interval [0, 3]')
  }
  if (!(threshold >= 0 && threshold <= 1))
    throw new Error('Partial pivoting threshold must be a number from 0 to 1')
}

/**
 * Factors a sparse matrix of numbers; undefined for other entries. `ordering` 0 keeps the columns in
 * their order, and 1 to 3 choose one that reduces fill. Each row is first multiplied by its entry of `rowScales`.
 */
export function factorNumbers(
  a: Datatypes['SparseMatrix'],
  ordering: number,
  threshold: number,
  rowScales?: number[],
): { factors: SparseFactors; columns: Int32Array } | undefined {
  checkSparseOptions(ordering, threshold)
  const order = orderOf(a)
  const { _values: values, _index: index, _ptr: ptr } = a
  if (!values || !isNumberRow(values)) return undefined
  const compressed = {
    values: new Float64Array(values),
    index: new Int32Array(index),
    ptr: new Int32Array(ptr),
  }
  if (rowScales) for (let p = 0; p < index.length; p++) compressed.values[p] *= rowScales[index[p]]
  const columns = ordering === 0 ? new Int32Array(order).map((_, k) => k) : minimumDegree(compressed)
  const factors = factorSparse(compressed, columns, threshold)
  if (!factors) throw singularSystem()
  return { factors, columns }
}

/** x with A x = b, where rows of uneven size are scaled first. Undefined if an entry is not a number. */
export function solveNumbers(
  a: Datatypes['SparseMatrix'],
  b: readonly number[],
  ordering: number,
  threshold: number,
): number[] | undefined {
  const { _values: values, _index: index } = a
  if (!values || !isNumberRow(values)) return undefined
  const sizes = b.map(() => 0)
  for (let p = 0; p < values.length; p++) sizes[index[p]] += Math.abs(values[p])
  const scales = exponentsIfUneven(sizes)?.map((exponent) => 2 ** -exponent)
  const found = factorNumbers(a, ordering, threshold, scales)
  return found && [...solveSparse(found.factors, found.columns, scales ? b.map((x, i) => x * scales[i]) : b)]
}
