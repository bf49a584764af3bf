/** The matrix classes as members of an instance. They hold no instance state, so all instances share them. */
import { requireNew } from '../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../core/define.js'
import { DenseMatrix as DenseMatrixClass } from './dense-matrix.js'
import { Index as IndexClass } from './index-class.js'
import { Matrix as MatrixClass } from './matrix.js'

export type Matrix = MatrixClass
export const Matrix: typeof MatrixClass = requireNew(MatrixClass)
export const createMatrixClass: Factory<'Matrix', typeof Matrix> = defineValue('Matrix', [], () => Matrix, {
  isClass: true,
})
export const MatrixDependencies: Dependencies = { createMatrixClass }

export type DenseMatrix = DenseMatrixClass
const guardedDenseMatrix = requireNew(DenseMatrixClass)
export const createDenseMatrixClass: Factory<'DenseMatrix', typeof DenseMatrixClass> = defineValue(
  'DenseMatrix',
  [createMatrixClass],
  () => guardedDenseMatrix,
  { isClass: true },
)
export const DenseMatrix: typeof DenseMatrixClass = bind(createDenseMatrixClass)
export const DenseMatrixDependencies: Dependencies = { createDenseMatrixClass }

export type Index = IndexClass
const guardedIndex = requireNew(IndexClass)
export const createIndexClass: Factory<'Index', typeof IndexClass> = defineValue(
  'Index',
  [],
  () => guardedIndex,
  { isClass: true },
)
export const Index: typeof IndexClass = bind(createIndexClass)
export const IndexDependencies: Dependencies = { createIndexClass }
