import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Matrix, Unchecked } from '../../core/types.js'
import { sortedFactor } from '../../kernels/sparse/triangular.js'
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

/** Spreading a typed array takes ten times as long. */
function listOfIntegers(integers: Int32Array): number[] {
  const list: number[] = new Array(integers.length)
  for (let i = 0; i < list.length; i++) list[i] = integers[i]
  return list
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
        const L = new SparseMatrix(sortedFactor(lower))
        const U = new SparseMatrix(sortedFactor(upper, pivots))
        return listing(
          { L, U, p: listOfIntegers(position), q: ordering === 0 ? null : listOfIntegers(found.columns) },
          { L: 'L', U: 'U', p: 'p', q: 'q' },
        )
      },
    }),
)
export const slu: Slu = bind(createSlu)
export const sluDependencies: Dependencies = { createSlu }
