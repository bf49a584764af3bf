import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isFraction } from '../../core/is.js'
import type { MathType } from '../../core/types.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { createElimination } from './elimination.js'
import { rowsOf } from './shapes.js'
import { pseudoSolve } from './singular-values.js'

export interface Pinv {
  /**
   * The Moore-Penrose pseudoinverse of a matrix of any shape and rank.
   * @example pinv([1, 1; 1, 1]) // [[0.25, 0.25], [0.25, 0.25]]
   * @see inv, lstsq, svd
   */
  (x: number): number
  <T extends MathType>(x: T): T
}

export const createPinv: Factory<'pinv', Pinv> = defineFunction(
  'pinv',
  [createComplexClass, createElimination],
  ({ '#elimination': elimination }, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = rowsOf(x)
        // Elimination keeps fractions exact.
        const exact =
          rows.length === rows[0]?.length && rows.some((row) => row.some(isFraction))
            ? elimination.solve(rows)
            : 'singular'
        const inverse =
          exact === 'singular' ? inDomain(registry, [rows], (domain) => pseudoSolve(domain, rows)) : exact
        return like(x, checkedSize(x).length === 1 ? inverse.flat() : inverse)
      },
      any: (x) => (elimination.scalars.logSize(x) === -Infinity ? x : elimination.scalars.div(1, x)),
    }),
)
export const pinv: Pinv = bind(createPinv)
export const pinvDependencies: Dependencies = { createPinv }
