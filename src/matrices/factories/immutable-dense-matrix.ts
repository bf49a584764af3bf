import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { ImmutableDenseMatrix as Shared } from '../dense/immutable-dense-matrix.js'
import { createDenseMatrixClass } from './dense-matrix.js'
import { ownClass } from './own-class.js'

export type ImmutableDenseMatrix = Shared
export const createImmutableDenseMatrixClass: Factory<'ImmutableDenseMatrix', typeof Shared> = defineValue(
  'ImmutableDenseMatrix',
  [createDenseMatrixClass],
  ({ DenseMatrix }, { registry }) => ownClass(Shared, 'ImmutableDenseMatrix', registry, DenseMatrix),
  { isClass: true },
)
export const ImmutableDenseMatrix: typeof Shared = bind(createImmutableDenseMatrixClass)
export const ImmutableDenseMatrixDependencies: Dependencies = { createImmutableDenseMatrixClass }
