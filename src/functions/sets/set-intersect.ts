import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { Matrix } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { pairOff, type SetOperation, setOperation } from './multiset.js'

export interface SetIntersect extends SetOperation {
  /**
   * The members that two multisets share.
   * @example setIntersect([1, 2, 2], [2, 2, 3]) // [2, 2]
   * @see setUnion, setDifference
   */
  (a: Matrix, b: Matrix): Matrix
  <T>(a: T[], b: T[]): T[]
}

export const createSetIntersect: Factory<'setIntersect', SetIntersect> = defineFunction(
  'setIntersect',
  [createDenseMatrixClass],
  ({ DenseMatrix }) => setOperation(DenseMatrix, (a, b) => pairOff(a, b).shared),
)
export const setIntersect: SetIntersect = bind(createSetIntersect)
export const setIntersectDependencies: Dependencies = { createSetIntersect }
