import { requireNew } from '../../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { Unchecked } from '../../core/types.js'
import { Matrix as Shared } from '../matrix.js'

const guarded = requireNew(Shared)

export type Matrix<Entry = Unchecked> = Shared<Entry>
export const createMatrixClass: Factory<'Matrix', typeof Shared> = defineValue('Matrix', [], () => guarded, {
  isClass: true,
})
export const Matrix: typeof Shared = bind(createMatrixClass)
export const MatrixDependencies: Dependencies = { createMatrixClass }
