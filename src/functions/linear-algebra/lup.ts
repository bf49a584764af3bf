import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isSparseMatrix } from '../../core/is.js'
import type { MathCollection } from '../../core/types.js'
import { realFactors } from '../../kernels/dense/solve.js'
import type { Scalars } from '../../kernels/linalg/elimination.js'
import { factor } from '../../kernels/linalg/elimination.js'
import { build } from '../../kernels/linalg/rows.js'
import { like } from '../../matrices/entrywise.js'
import { staysSparse } from '../../matrices/sparse/sparse-joins.js'
import type { SparseMatrix } from '../../matrices/sparse/sparse-matrix.js'
import { inverted, listing } from './decomposition.js'
import { createElimination } from './elimination.js'
import { packedLup } from './packed.js'
import { rowsOf } from './shapes.js'
import { sparseLup } from './sparse-lup.js'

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

const LABELS = { L: 'L', U: 'U', P: 'p' } as const

/** Up to this many places, dense elimination takes a few milliseconds. */
const FEW_PLACES = 100_000

/** Undefined where the matrix is small, or fills in so much that dense elimination is quicker. */
function byNonzeros(scalars: Scalars<unknown>, x: SparseMatrix): LUDecomposition | undefined {
  const places = x._size[0] * x._size[1]
  if (places <= FEW_PLACES && !staysSparse(places)) return undefined
  const factors = sparseLup(scalars, deepCopy(x._columns()), staysSparse(places / 5) ? Infinity : places / 4)
  return (
    factors &&
    listing({ L: x.create(factors.lower), U: x.create(factors.upper), p: factors.position }, LABELS)
  )
}

export const createLup: Factory<'lup', Lup> = defineFunction(
  'lup',
  [createElimination],
  ({ '#elimination': elimination }) =>
    signatures({
      'Array | Matrix': (x) => {
        const sparse = isSparseMatrix(x) && byNonzeros(elimination.scalars, x)
        if (sparse) return sparse
        const packed = packedLup(x)
        if (packed) return listing(packed, LABELS)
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
        return Array.isArray(x) ? parts : listing(parts, LABELS)
      },
    }),
)
export const lup: Lup = bind(createLup)
export const lupDependencies: Dependencies = { createLup }
