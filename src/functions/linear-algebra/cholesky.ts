import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { cholesky as choleskyFactor } from '../../kernels/linalg/cholesky.js'
import { isNegligible } from '../../kernels/linalg/field.js'
import { frobenius, mapRows } from '../../kernels/linalg/rows.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { squareRows } from './shapes.js'

export interface Cholesky {
  /**
   * The lower triangular `L` with `L * L'` equal to a Hermitian positive definite matrix.
   * @example cholesky([4, 2; 2, 10]) // [[2, 0], [1, 3]]
   * @see lup, sqrtm
   */
  <T extends MathCollection>(a: T): T
}

export const createCholesky: Factory<'cholesky', Cholesky> = defineFunction(
  'cholesky',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = squareRows(x)
        return inDomain(registry, [rows], ({ field, read, write }) => {
          const a = read(rows)
          const asymmetry = frobenius(
            field,
            mapRows(a, (entry, i, j) => field.sub(entry, field.conj(a[j][i]))),
          )
          if (!isNegligible(field.real, asymmetry, frobenius(field, a), 100 * a.length))
            throw new Error('Matrix must be symmetric or Hermitian')
          const lower = choleskyFactor(field, a)
          if (!lower) throw new Error('Matrix must be positive definite')
          return like(x, mapRows(lower, write))
        })
      },
    }),
  { soft: true },
)
export const cholesky: Cholesky = bind(createCholesky)
export const choleskyDependencies: Dependencies = { createCholesky }
