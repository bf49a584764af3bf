import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Matrix } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { pairOff, type SetOperation, setOperation } from './multiset.js'

export interface SetUnion extends SetOperation {
  /**
   * The members of either multiset: those that only `a` has, those that only `b` has, and then the shared ones.
   * @example setUnion([1, 2], [2, 3]) // [1, 3, 2]
   * @see setIntersect, setDifference
   */
  (a: Matrix, b: Matrix): Matrix
  <T>(a: T[], b: T[]): T[]
}

export const createSetUnion: Factory<'setUnion', SetUnion> = defineFunction(
  'setUnion',
  [createDenseMatrixClass],
  ({ DenseMatrix }) =>
    setOperation(DenseMatrix, (a, b) => {
      const { onlyLeft, shared, onlyRight } = pairOff(a, b)
      return onlyLeft.concat(onlyRight, shared)
    }),
)
export const setUnion: SetUnion = bind(createSetUnion)
export const setUnionDependencies: Dependencies = { createSetUnion }
