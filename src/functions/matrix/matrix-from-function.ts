import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathArray, MathCollection, Matrix, Operation } from '../../core/types.js'
import { toSize } from '../../matrices/checks.js'
import { DenseMatrix } from '../../matrices/dense/dense-matrix.js'
import { tabulate } from '../../matrices/dense/nested.js'
import { tabulateColumns } from '../../matrices/sparse/sparse-builder.js'
import { adoptSparse } from '../../matrices/sparse/sparse-matrix.js'
import type { Real } from '../../scalars/literal.js'
import { createMatrix } from './matrix.js'
import { checkStorage } from './storage.js'

export interface MatrixFromFunction {
  /**
   * Makes a matrix by calling a function on each index, which is zero-based. A storage and a datatype may stand before or after the function.
   * @example matrixFromFunction([2, 2], f(i) = i[1] + i[2]) // [[0, 1], [1, 2]]
   * @see matrixFromRows, matrixFromColumns, zeros
   */
  <T>(size: [number], entry: (index: number[]) => T): T[]
  <T>(size: [number, number], entry: (index: number[]) => T): T[][]
  <T>(size: number[], entry: (index: number[]) => T): MathArray<T>
  (
    size: MathCollection<Real>,
    entry: (index: number[]) => unknown,
    storage?: string,
    datatype?: string,
  ): Matrix
  (size: MathCollection<Real>, storage: string, entry: (index: number[]) => unknown): Matrix
  (size: MathCollection<Real>, storage: string, datatype: string, entry: (index: number[]) => unknown): Matrix
}

export const createMatrixFromFunction: Factory<'matrixFromFunction', MatrixFromFunction> = defineFunction(
  'matrixFromFunction',
  [createMatrix],
  ({ matrix }) => {
    function make(wanted: Collection, entry: Operation, storage = 'dense', datatype?: string): Matrix {
      checkStorage(storage)
      const size = toSize(wanted)
      if (storage !== 'sparse') {
        const data = tabulate(size, entry)
        const dense = new DenseMatrix({ data, size, datatype })
        return storage === 'range' || storage === 'packed' ? matrix(dense, storage) : dense
      }
      if (size.length !== 2) throw new Error('Only two dimensions matrix are supported')
      return adoptSparse(
        tabulateColumns(size[0], size[1], (i, j) => entry([i, j])),
        datatype,
      )
    }
    return signatures({
      'Array, function': (size, entry) => tabulate(toSize(size), entry),
      'Matrix, function': make,
      'Array | Matrix, function, string': make,
      'Array | Matrix, function, string, string': make,
      'Array | Matrix, string, function': (size, storage, entry) => make(size, entry, storage),
      'Array | Matrix, string, string, function': (size, storage, datatype, entry) =>
        make(size, entry, storage, datatype),
    })
  },
)
export const matrixFromFunction: MatrixFromFunction = bind(createMatrixFromFunction)
export const matrixFromFunctionDependencies: Dependencies = { createMatrixFromFunction }
