import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { dataTypeOf } from '../../matrices/layout.js'

export interface GetMatrixDataType {
  /**
   * The type that all entries have, or `'mixed'`. Undefined for an array that is empty or not rectangular.
   * @example getMatrixDataType([1, 2]) // "number"
   * @example getMatrixDataType([1, 2i]) // "mixed"
   * @see typeOf
   */
  (x: MathCollection<unknown>): string
}

export const createGetMatrixDataType: Factory<'getMatrixDataType', GetMatrixDataType> = defineFunction(
  'getMatrixDataType',
  [],
  () => signatures({ Array: dataTypeOf, Matrix: (x) => x.getDataType() }),
)
export const getMatrixDataType: GetMatrixDataType = bind(createGetMatrixDataType)
export const getMatrixDataTypeDependencies: Dependencies = { createGetMatrixDataType }
