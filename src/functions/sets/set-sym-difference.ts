import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Matrix } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { pairOff, type SetOperation, setOperation } from './multiset.js'

export interface SetSymDifference extends SetOperation {
  /**
   * The members that only one of two multisets has.
   * @example setSymDifference([1, 2], [2, 3]) // [1, 3]
   * @see setDifference, setUnion
   */
  (a: Matrix, b: Matrix): Matrix
  <T>(a: T[], b: T[]): T[]
}

export const createSetSymDifference: Factory<'setSymDifference', SetSymDifference> = defineFunction(
  'setSymDifference',
  [createDenseMatrixClass],
  ({ DenseMatrix }) =>
    setOperation(DenseMatrix, (a, b) => {
      const { onlyLeft, onlyRight } = pairOff(a, b)
      return onlyLeft.concat(onlyRight)
    }),
)
export const setSymDifference: SetSymDifference = bind(createSetSymDifference)
export const setSymDifferenceDependencies: Dependencies = { createSetSymDifference }
