import { bind, type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { fromTypedArray, isFloat64Array } from '../../core/dispatch/typed-array.js'
import { isCollection } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { MathCollection } from '../../core/types.js'
import { withLimits } from '../../kernels/budget.js'
import { toSize } from '../../matrices/checks.js'
import { createPackedMatrixClass, type PackedMatrix } from '../../matrices/factories/packed-matrix.js'
import type { Real } from '../../scalars/literal.js'

export interface ToPackedMatrix {
  /**
   * Makes a packed matrix from its entries, row by row, and its size. Without a size it is a vector. A Float64Array is shared with the matrix, and any other list is copied.
   * @example packedMatrix(number(1:6), [2, 3]) // [[1, 2, 3], [4, 5, 6]]
   * @example typeOf(-packedMatrix(number([1, 2]))) // "PackedMatrix"
   * @see matrix, zeros, reshape
   */
  (values: ArrayLike<number> | MathCollection<number>, size?: MathCollection<Real>): PackedMatrix
}

/** Dispatch would copy the typed array into an Array, so this function checks its own arguments. */
export const createPackedMatrix: Factory<'packedMatrix', ToPackedMatrix> = defineValue(
  'packedMatrix',
  [createPackedMatrixClass],
  ({ PackedMatrix: Packed }, { config }) => {
    function doublesOf(given: unknown): Float64Array {
      if (isFloat64Array(given)) return given
      const list = fromTypedArray(given)
      if (isCollection(list)) return new Packed(list).toFloat64Array()
      throw new TypeError(
        `Unexpected type of argument in function packedMatrix (expected: Float64Array or Array or Matrix, actual: ${typeName(given)}, index: 0)`,
      )
    }
    return function packedMatrix(given: unknown, size?: unknown): PackedMatrix {
      return withLimits(config.limits, () => {
        const values = doublesOf(given)
        return new Packed({
          values,
          size: size === undefined ? [values.length] : toSize(fromTypedArray(size)),
        })
      })
    }
  },
  { soft: true },
)
export const packedMatrix: ToPackedMatrix = bind(createPackedMatrix)
export const packedMatrixDependencies: Dependencies = { createPackedMatrix }
