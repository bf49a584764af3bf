import { requireNew } from '../../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { DenseMatrix as Shared } from '../dense/dense-matrix.js'
import { createMatrixClass } from './matrix.js'

const guarded = requireNew(Shared)

export type DenseMatrix = Shared
export const createDenseMatrixClass: Factory<'DenseMatrix', typeof Shared> = defineValue(
  'DenseMatrix',
  [createMatrixClass],
  () => guarded,
  { isClass: true },
)
export const DenseMatrix: typeof Shared = bind(createDenseMatrixClass)
export const DenseMatrixDependencies: Dependencies = { createDenseMatrixClass }
