import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathCollection, Matrix } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/classes.js'

export interface ToMatrix {
  /**
   * Makes a matrix from nested arrays or from another matrix.
   * @example matrix((1, 2)) // [1, 2]
   * @see size
   */
  (data?: MathCollection<unknown>, storage?: 'dense', datatype?: string): Matrix
}

export const createMatrix: Factory<'matrix', ToMatrix> = defineFunction(
  'matrix',
  [createDenseMatrixClass],
  ({ DenseMatrix }) => {
    function make(data: Collection, storage = 'dense', datatype?: string): Matrix {
      if (storage !== 'dense' && storage !== 'default')
        throw new TypeError(`Unknown matrix type ${JSON.stringify(storage)}.`)
      return new DenseMatrix(data, datatype)
    }
    return signatures({
      '': () => make([]),
      string: (storage) => make([], storage),
      'string, string': (storage, datatype) => make([], storage, datatype),
      'Array | Matrix': make,
      'Array | Matrix, string': make,
      'Array | Matrix, string, string': make,
    })
  },
)
export const matrix: ToMatrix = bind(createMatrix)
export const matrixDependencies: Dependencies = { createMatrix }
