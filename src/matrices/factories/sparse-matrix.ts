import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { SparseMatrix as Shared } from '../sparse/sparse-matrix.js'
import { createMatrixClass } from './matrix.js'
import { ownClass } from './own-class.js'

export type SparseMatrix = Shared
export const createSparseMatrixClass: Factory<'SparseMatrix', typeof Shared> = defineValue(
  'SparseMatrix',
  [createMatrixClass],
  ({ Matrix }, { registry }) => ownClass(Shared, 'SparseMatrix', registry, Matrix),
  { isClass: true },
)
export const SparseMatrix: typeof Shared = bind(createSparseMatrixClass)
export const SparseMatrixDependencies: Dependencies = { createSparseMatrixClass }
