import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isPackedMatrix, isSparseMatrix, lazyRangeOf } from '../../core/is.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { countOf, flattened } from '../../matrices/dense/nested.js'

export interface Flatten {
  /**
   * All entries of a collection in one vector, row by row.
   * @example flatten([1, 2; 3, 4]) // [1, 2, 3, 4]
   * @see reshape, squeeze
   */
  (x: Matrix): Matrix
  <T>(x: MathArray<T>): T[]
  <T extends MathCollection>(x: T): T
}

export const createFlatten: Factory<'flatten', Flatten> = defineFunction('flatten', [], () =>
  signatures({
    Array: flattened,
    Matrix: (x) => {
      if (isSparseMatrix(x))
        throw new TypeError(
          'SparseMatrix is not supported by function flatten because it does not support 1D vectors. Convert to a DenseMatrix or Array first. Example: flatten(x.toArray())',
        )
      if (lazyRangeOf(x) && x.size().length === 1) return x.clone()
      if (isPackedMatrix(x)) return x.reshape([countOf(x.size())], true)
      const data = flattened(x.valueOf())
      return x.createDenseMatrix({ data, size: [data.length], datatype: x.datatype() })
    },
  }),
)
export const flatten: Flatten = bind(createFlatten)
export const flattenDependencies: Dependencies = { createFlatten }
