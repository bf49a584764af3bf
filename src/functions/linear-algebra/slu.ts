import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Matrix, Unchecked } from '../../core/types.js'
import type { Columns } from '../../kernels/sparse/lu.js'
import { createSparseMatrixClass } from '../../matrices/factories/sparse-matrix.js'
import { listing } from './decomposition.js'
import { createLup } from './lup.js'
import { factorNumbers } from './sparse-solve.js'

export interface SLUDecomposition {
  L: Matrix
  U: Matrix
  /** Row `i` of the matrix is row `p[i]` of `L * U`. */
  p: number[]
  /** Column `j` of `L * U` is column `q[j]` of the matrix. Null if they keep their order. */
  q: Unchecked
}

/** A triangular factor with its diagonal, as sorted compressed columns. */
function compress(
  { index, values, ptr }: Columns,
  diagonal: (k: number) => number,
): { values: number[]; index: number[]; ptr: number[]; size: number[] } {
  const order = ptr.length - 1
  const result = { values: [] as number[], index: [] as number[], ptr: [0], size: [order, order] }
  for (let k = 0; k < order; k++) {
    const entries = [
      [k, diagonal(k)],
      ...Array.from(index.subarray(ptr[k], ptr[k + 1]), (row, i) => [row, values[ptr[k] + i]]),
    ]
    for (const [row, value] of entries.filter((entry) => entry[1] !== 0).sort((x, y) => x[0] - y[0])) {
      result.index.push(row)
      result.values.push(value)
    }
    result.ptr.push(result.index.length)
  }
  return result
}

export interface Slu {
  /**
   * Factors a sparse matrix into sparse `L` and `U`. An `ordering` from 1 to 3 permutes the columns to
   * reduce fill, and 0 does not. A diagonal pivot is kept if it is at least `threshold` times the largest
   * candidate.
   * @example matrix(slu(sparse([4, 0; 2, 3]), 0, 1).L, "dense") // [[1, 0], [0.5, 1]]
   * @see lup, lusolve
   */
  (a: Matrix, ordering: number, threshold: number): SLUDecomposition
}

export const createSlu: Factory<'slu', Slu> = defineFunction(
  'slu',
  [createSparseMatrixClass, createLup],
  ({ SparseMatrix, lup }) =>
    signatures({
      'SparseMatrix, number, number': (a, ordering, threshold) => {
        const found = factorNumbers(a, ordering, threshold)
        if (!found) return { ...lup(a), q: null }
        const { lower, upper, pivots, position } = found.factors
        const L = new SparseMatrix(compress(lower, () => 1))
        const U = new SparseMatrix(compress(upper, (k) => pivots[k]))
        return listing(
          { L, U, p: [...position], q: ordering === 0 ? null : [...found.columns] },
          { L: 'L', U: 'U', p: 'p', q: 'q' },
        )
      },
    }),
)
export const slu: Slu = bind(createSlu)
export const sluDependencies: Dependencies = { createSlu }
