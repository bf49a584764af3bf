import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathArray, MathCollection, MathScalarType, Matrix } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { itemAt } from '../../kernels/lists.js'
import { listOf } from '../../matrices/dense/nested.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { membersOf, type SetOperation, setOperation } from './multiset.js'

export interface SetCartesian extends SetOperation {
  /**
   * All pairs of a member of `a` and a member of `b`.
   * @example setCartesian([1, 2], [5]) // [[1, 5], [2, 5]]
   * @see setPowerset, setUnion
   */
  (a: Matrix | MathArray, b: Matrix): Matrix
  <T extends MathScalarType | string>(a: T[] | T[][], b: T[] | T[][]): T[][]
  <T>(a: T[], b: T[]): T[][]
  (a: MathArray, b: MathCollection): MathArray
}

export const createSetCartesian: Factory<'setCartesian', SetCartesian> = defineFunction(
  'setCartesian',
  [createDenseMatrixClass],
  ({ DenseMatrix }) =>
    setOperation(DenseMatrix, (a, b) => {
      const [left, right] = [membersOf(a), membersOf(b)]
      reserve(2 * left.length * right.length)
      const { length } = right
      return listOf(left.length * length, (k) => [
        itemAt(left, Math.floor(k / length)),
        itemAt(right, k % length),
      ])
    }),
)
export const setCartesian: SetCartesian = bind(createSetCartesian)
export const setCartesianDependencies: Dependencies = { createSetCartesian }
