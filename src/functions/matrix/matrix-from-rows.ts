import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathArray, MathCollection, MathScalarType, Matrix } from '../../core/types.js'
import { stackVectors } from './vectors.js'

export interface MatrixFromRows {
  /**
   * Makes a matrix from its rows.
   * @example matrixFromRows([1, 2], [3, 4]) // [[1, 2], [3, 4]]
   * @see matrixFromColumns, matrixFromFunction, matrix
   */
  (...vectors: Matrix[]): Matrix
  <T extends MathScalarType>(...vectors: (T[] | T[][] | Matrix)[]): T[][]
  (...vectors: MathCollection<unknown>[]): MathArray
}

export const createMatrixFromRows: Factory<'matrixFromRows', MatrixFromRows> = defineFunction(
  'matrixFromRows',
  [],
  () => signatures({ '...Array | Matrix': (vectors) => stackVectors(vectors, 'rows') }),
)
export const matrixFromRows: MatrixFromRows = bind(createMatrixFromRows)
export const matrixFromRowsDependencies: Dependencies = { createMatrixFromRows }
