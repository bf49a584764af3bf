import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { build } from '../../kernels/linalg/rows.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { rowsOf } from './shapes.js'
import { decompose } from './singular-values.js'

export interface NullSpace {
  /**
   * A matrix whose orthonormal columns span the vectors that a matrix maps to zero. It has no columns at
   * full rank.
   * @example abs(nullSpace([1, 0; 2, 0])) // [[0], [1]]
   * @see matrixRank, svd
   */
  <T extends MathCollection>(a: T): T
}

export const createNullSpace: Factory<'nullSpace', NullSpace> = defineFunction(
  'nullSpace',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = rowsOf(x)
        return inDomain(registry, [rows], (domain) => {
          // Rows of zeros change nothing, and make the thin decomposition include every right singular vector.
          const width = rows[0]?.length ?? 0
          const { right, rank } = decompose(
            domain,
            rows.concat(build(Math.max(width - rows.length, 0), width, () => 0)),
            true,
          )
          return like(
            x,
            build(width, width - rank, (i, k) => domain.write(right[rank + k][i])),
          )
        })
      },
    }),
  { soft: true },
)
export const nullSpace: NullSpace = bind(createNullSpace)
export const nullSpaceDependencies: Dependencies = { createNullSpace }
