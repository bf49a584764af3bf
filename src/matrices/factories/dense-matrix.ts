import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { DenseMatrix as Shared } from '../dense/dense-matrix.js'
import { createMatrixClass } from './matrix.js'
import { ownClass } from './own-class.js'

export type DenseMatrix = Shared
export const createDenseMatrixClass: Factory<'DenseMatrix', typeof Shared> = defineValue(
  'DenseMatrix',
  [createMatrixClass],
  ({ Matrix }, { registry }) => {
    const Own = ownClass(Shared, 'DenseMatrix', registry, Matrix)
    // Most results are made here, and need no change of class afterwards.
    const { prototype } = Own
    prototype.createDenseMatrix = (source) => {
      if (!source?.data) return new Own(source)
      const { data, size, datatype } = source
      const matrix: Shared = Object.create(prototype)
      matrix._data = data
      matrix._size = size
      matrix._datatype = datatype
      return matrix
    }
    return Own
  },
  { isClass: true },
)
export const DenseMatrix: typeof Shared = bind(createDenseMatrixClass)
export const DenseMatrixDependencies: Dependencies = { createDenseMatrixClass }
