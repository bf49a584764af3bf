import { requireNew } from '../../core/classes.js'
import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { ImmutableDenseMatrix as Shared } from '../dense/immutable-dense-matrix.js'
import { createMatrixClass } from './matrix.js'

const guarded = requireNew(Shared)

export type ImmutableDenseMatrix = Shared
export const createImmutableDenseMatrixClass: Factory<'ImmutableDenseMatrix', typeof Shared> = defineValue(
  'ImmutableDenseMatrix',
  [createMatrixClass],
  () => guarded,
  { isClass: true },
)
export const ImmutableDenseMatrix: typeof Shared = bind(createImmutableDenseMatrixClass)
export const ImmutableDenseMatrixDependencies: Dependencies = { createImmutableDenseMatrixClass }
