import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { PackedMatrix as Shared } from '../packed/packed-matrix.js'
import { createMatrixClass } from './matrix.js'
import { ownClass } from './own-class.js'

export type PackedMatrix = Shared
export const createPackedMatrixClass: Factory<'PackedMatrix', typeof Shared> = defineValue(
  'PackedMatrix',
  [createMatrixClass],
  ({ Matrix }, { registry }) => ownClass(Shared, 'PackedMatrix', registry, Matrix),
  { isClass: true, soft: true },
)
export const PackedMatrix: typeof Shared = bind(createPackedMatrixClass)
export const PackedMatrixDependencies: Dependencies = { createPackedMatrixClass }
