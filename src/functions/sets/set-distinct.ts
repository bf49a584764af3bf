import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Matrix } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { distinctMembers, type SetOf } from './multiset.js'

export interface SetDistinct {
  /**
   * The members of a multiset, each once and in natural order.
   * @example setDistinct([3, 1, 3]) // [1, 3]
   * @see setMultiplicity, setSize
   */
  <T>(set: T[]): T[]
  (set: Matrix): Matrix
  <T extends SetOf>(set: T): T
}

export const createSetDistinct: Factory<'setDistinct', SetDistinct> = defineFunction(
  'setDistinct',
  [createDenseMatrixClass],
  ({ DenseMatrix }) =>
    signatures({ Array: distinctMembers, Matrix: (set) => new DenseMatrix(distinctMembers(set)) }),
)
export const setDistinct: SetDistinct = bind(createSetDistinct)
export const setDistinctDependencies: Dependencies = { createSetDistinct }
