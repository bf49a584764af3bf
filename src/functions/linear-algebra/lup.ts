import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { realFactors } from '../../kernels/dense/solve.js'
import { factor } from '../../kernels/linalg/elimination.js'
import { build } from '../../kernels/linalg/rows.js'
import { like } from '../../matrices/entrywise.js'
import { inverted, listing } from './decomposition.js'
import { createElimination } from './elimination.js'
import { rowsOf } from './shapes.js'

export interface LUDecomposition<Factor = MathCollection> {
  L: Factor
  U: Factor
  /** Row `i` of the matrix is row `p[i]` of `L * U`. */
  p: number[]
}

export interface Lup {
  /**
   * Factors a matrix into a unit lower triangular `L` and an upper triangular `U`, with the row exchanges
   * `p`.
   * @example lup([1, 2; 2, 6]).U // [[2, 6], [0, -1]]
   * @see lusolve, slu, qr
   */
  <T extends MathCollection>(a: T): LUDecomposition<T>
}

export const createLup: Factory<'lup', Lup> = defineFunction(
  'lup',
  [createElimination],
  ({ '#elimination': elimination }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = rowsOf(x)
        const width = rows[0]?.length ?? 0
        const rank = Math.min(rows.length, width)
        const { lu, order } =
          rank === 0
            ? { lu: rows, order: [] }
            : (realFactors(rows) ?? factor(elimination.scalars, deepCopy(rows)))
        const L = like(
          x,
          build(rows.length, rank, (i, j) => (i > j ? lu[i][j] : +(i === j))),
        )
        const U = like(
          x,
          build(rank, width, (i, j) => (i > j ? 0 : lu[i][j])),
        )
        const parts = { L, U, p: inverted(order) }
        return Array.isArray(x) ? parts : listing(parts, { L: 'L', U: 'U', P: 'p' })
      },
    }),
)
export const lup: Lup = bind(createLup)
export const lupDependencies: Dependencies = { createLup }
