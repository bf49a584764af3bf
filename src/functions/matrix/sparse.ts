import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, Matrix } from '../../core/types.js'
import { createSparseMatrixClass } from '../../matrices/factories/sparse-matrix.js'
import { conformed } from './datatype.js'

export interface ToSparse {
  /**
   * Makes a matrix that stores only its nonzero entries. A vector becomes one column.
   * @example sparse([1, 0; 0, 2]).density() // 0.5
   * @see matrix
   */
  (data?: MathCollection<unknown>, datatype?: string): Matrix
  (datatype: string): Matrix
}

export const createSparse: Factory<'sparse', ToSparse> = defineFunction(
  'sparse',
  [createSparseMatrixClass],
  ({ SparseMatrix: Sparse }, { registry }) =>
    signatures({
      '': () => new Sparse(),
      string: (datatype) => new Sparse([], datatype),
      'Array | Matrix': (data) => new Sparse(data),
      'Array | Matrix, string': (data, datatype) => conformed(new Sparse(data, datatype), registry),
    }),
)
export const sparse: ToSparse = bind(createSparse)
export const sparseDependencies: Dependencies = { createSparse }
