import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection, MathScalarType, Matrix } from '../../core/types.js'
import { stackVectors } from './vectors.js'

export interface MatrixFromColumns {
  /**
   * Makes a matrix from its columns.
   * @example matrixFromColumns([1, 2], [3, 4]) // [[1, 3], [2, 4]]
   * @see matrixFromRows, matrixFromFunction, matrix
   */
  (...vectors: Matrix[]): Matrix
  <T extends MathScalarType>(...vectors: (T[] | T[][] | Matrix)[]): T[][]
  (...vectors: MathCollection<unknown>[]): MathArray
}

export const createMatrixFromColumns: Factory<'matrixFromColumns', MatrixFromColumns> = defineFunction(
  'matrixFromColumns',
  [],
  () => signatures({ '...Array | Matrix': (vectors) => stackVectors(vectors, 'columns') }),
)
export const matrixFromColumns: MatrixFromColumns = bind(createMatrixFromColumns)
export const matrixFromColumnsDependencies: Dependencies = { createMatrixFromColumns }
