import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { Unchecked } from '../../core/types.js'
import { Matrix as Shared } from '../matrix.js'
import { ownClass } from './own-class.js'

export type Matrix<Entry = Unchecked> = Shared<Entry>
export const createMatrixClass: Factory<'Matrix', typeof Shared> = defineValue(
  'Matrix',
  [],
  (_, { registry }) => ownClass(Shared, 'Matrix', registry),
  {
    isClass: true,
  },
)
export const Matrix: typeof Shared = bind(createMatrixClass)
export const MatrixDependencies: Dependencies = { createMatrixClass }
