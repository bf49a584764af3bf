import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isPackedMatrix as isPacked } from '../../core/is.js'
import type { PackedMatrix } from '../../matrices/factories/packed-matrix.js'

export interface IsPackedMatrix {
  /**
   * Whether a value is a matrix that keeps its numbers in one Float64Array.
   * @example isPackedMatrix(zeros([2], "packed")) // true
   * @see packedMatrix, typeOf
   */
  (x: unknown): x is PackedMatrix
}

/** A member of the instance, unlike the other type tests, so that its name can be soft. */
export const createIsPackedMatrix: Factory<'isPackedMatrix', IsPackedMatrix> = defineValue(
  'isPackedMatrix',
  [],
  () =>
    function isPackedMatrix(x: unknown): x is PackedMatrix {
      return isPacked(x)
    },
  { soft: true },
)
export const isPackedMatrix: IsPackedMatrix = bind(createIsPackedMatrix)
export const isPackedMatrixDependencies: Dependencies = { createIsPackedMatrix }
