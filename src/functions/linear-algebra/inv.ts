import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathType } from '../../core/types.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createElimination } from './elimination.js'
import { packedInverse } from './packed.js'
import { squareNumbers, squareRows } from './shapes.js'
import { holdsNodes, symbolicAlgebraOf } from './symbolic.js'

export interface Inv {
  /**
   * The inverse of a square matrix. A singular one is an error.
   * @example inv([1, 2; 3, 4]) // [[-2, 1], [1.5, -0.5]]
   * @see det, lusolve, pinv
   */
  (x: number | bigint): number
  <T extends MathType>(x: T): T
  <T extends { isNode: true }>(x: (T | number)[][]): T[][]
}

export const createInv: Factory<'inv', Inv> = defineFunction(
  'inv',
  [createElimination],
  ({ '#elimination': elimination }, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const numbers = squareNumbers(x)
        const packed = !numbers && packedInverse(x)
        if (packed) return packed
        const rows = numbers ?? squareRows(x)
        const algebra = !numbers && holdsNodes(rows) && symbolicAlgebraOf(registry)
        const inverse = algebra ? algebra.inverse(rows) : elimination.solve(rows)
        if (inverse === 'singular') throw new Error('Cannot calculate inverse, determinant is zero')
        if (numbers)
          return Array.isArray(x) ? inverse : x.createDenseMatrix({ data: inverse, size: x.size() })
        return like(x, inverse.length === 1 && checkedSize(x).length === 1 ? inverse.flat() : inverse)
      },
      any: (x) => elimination.scalars.div(1, x),
    }),
)
export const inv: Inv = bind(createInv)
export const invDependencies: Dependencies = { createInv }
