import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathType, Matrix, NoLiteralType, Unchecked } from '../../core/types.js'
import { realDeterminant } from '../../kernels/linalg/real-systems.js'
import type { Boxed, ScalarOf } from '../overloads.js'
import { createElimination } from './elimination.js'
import { packedDeterminant } from './packed.js'
import { squareNumbers, squareRows } from './shapes.js'
import { holdsNodes, symbolicAlgebraOf } from './symbolic.js'

export interface Det {
  /**
   * The determinant of a square matrix. Up to order 16, it is the double nearest to the exact one.
   * @example det([-1, 2; 3, 1]) // -7
   * @see inv, lup
   */
  (x: number[][] | number): number
  <T extends Boxed | bigint = Unchecked>(x: T | T[][]): NoLiteralType<T>
  <T extends { isNode: true }>(x: (T | number)[][]): T
  <Entry>(x: Matrix<Entry>): ScalarOf<Entry>
  (x: MathType): number
}

export const createDet: Factory<'det', Det> = defineFunction(
  'det',
  [createElimination],
  ({ '#elimination': elimination }, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const numbers = squareNumbers(x)
        if (numbers) return realDeterminant(numbers)
        const packed = packedDeterminant(x)
        if (packed !== undefined) return packed
        const rows = squareRows(x)
        const algebra = holdsNodes(rows) && symbolicAlgebraOf(registry)
        return algebra ? algebra.determinant(rows) : deepCopy(elimination.determinant(rows))
      },
      any: (x) => deepCopy(x),
    }),
)
export const det: Det = bind(createDet)
export const detDependencies: Dependencies = { createDet }
