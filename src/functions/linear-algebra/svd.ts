import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { mapRows, transposed } from '../../kernels/linalg/rows.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { rowsOf } from './shapes.js'
import { decompose } from './singular-values.js'

export interface SvdFunction {
  /**
   * The thin singular value decomposition: `U * diag(S) * V'` is the matrix, and the vector `S` descends.
   * @example svd([0, 2; 3, 0]).S // [3, 2]
   * @see pinv, matrixRank, eigs
   */
  <T extends MathCollection>(a: T): { U: T; S: MathCollection; V: T }
}

export const createSvd: Factory<'svd', SvdFunction> = defineFunction(
  'svd',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = rowsOf(x)
        return inDomain(registry, [rows], (domain) => {
          const { values, left, right } = decompose(domain, rows, true)
          const [U, V] = [left, right].map((vectors) => like(x, mapRows(transposed(vectors), domain.write)))
          const S = values.map(domain.writeReal)
          return { U, S: Array.isArray(x) ? S : x.createDenseMatrix({ data: S, size: [S.length] }), V }
        })
      },
    }),
  { soft: true },
)
export const svd: SvdFunction = bind(createSvd)
export const svdDependencies: Dependencies = { createSvd }
