import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { mapRows, transposed } from '../../kernels/linalg/rows.js'
import { realSchur } from '../../kernels/linalg/schur.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain, normalized, triangularSchur } from './domain.js'
import { squareRows } from './shapes.js'

export interface SchurDecomposition<Factor = MathCollection> {
  U: Factor
  T: Factor
}

export interface Schur {
  /**
   * Factors a square matrix into `U * T * U'` with a unitary `U`. `T` is upper triangular, except that a
   * real matrix keeps a 2 × 2 block for each pair of complex eigenvalues.
   * @example schur([1, 2; 0, 3]).T // [[1, 2], [0, 3]]
   * @see eigs, sylvester
   */
  <T extends MathCollection>(a: T): SchurDecomposition<T>
}

export const createSchur: Factory<'schur', Schur> = defineFunction(
  'schur',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = squareRows(x)
        return inDomain(registry, [rows], (domain) => {
          const { field, pairs, writeReal, writePair } = domain
          const [a, unit] = normalized(field, domain.read(rows))
          if (!domain.isReal) {
            const { t, basis } = triangularSchur(domain, a)
            return {
              U: like(x, mapRows(transposed(basis), writePair)),
              T: like(
                x,
                mapRows(t, (z) => writePair(pairs.scale(z, unit))),
              ),
            }
          }
          const { t, basis } = realSchur(field.real, mapRows(a, field.re))
          return {
            U: like(x, mapRows(transposed(basis), writeReal)),
            T: like(
              x,
              mapRows(t, (entry) => writeReal(field.real.mul(entry, unit))),
            ),
          }
        })
      },
    }),
)
export const schur: Schur = bind(createSchur)
export const schurDependencies: Dependencies = { createSchur }
