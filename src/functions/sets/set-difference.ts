import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Matrix } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { pairOff, type SetOperation, setOperation } from './multiset.js'

export interface SetDifference extends SetOperation {
  /**
   * The members of multiset `a` that are left when those of `b` are taken out.
   * @example setDifference([1, 2, 2], [2, 3]) // [1, 2]
   * @see setSymDifference, setIntersect
   */
  (a: Matrix, b: Matrix): Matrix
  <T>(a: T[], b: T[]): T[]
}

export const createSetDifference: Factory<'setDifference', SetDifference> = defineFunction(
  'setDifference',
  [createDenseMatrixClass],
  ({ DenseMatrix }) => setOperation(DenseMatrix, (a, b) => pairOff(a, b).onlyLeft),
)
export const setDifference: SetDifference = bind(createSetDifference)
export const setDifferenceDependencies: Dependencies = { createSetDifference }
