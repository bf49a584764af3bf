import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { rowsOf } from './shapes.js'
import { decompose } from './singular-values.js'

export interface MatrixRank {
  /**
   * The number of singular values above the rounding error of the largest.
   * @example matrixRank([1, 2; 2, 4]) // 1
   * @see svd, nullSpace
   */
  (a: MathCollection): number
}

export const createMatrixRank: Factory<'matrixRank', MatrixRank> = defineFunction(
  'matrixRank',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = rowsOf(x)
        return inDomain(registry, [rows], (domain) => decompose(domain, rows, false).rank)
      },
    }),
  { soft: true },
)
export const matrixRank: MatrixRank = bind(createMatrixRank)
export const matrixRankDependencies: Dependencies = { createMatrixRank }
