import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, Matrix } from '../../core/types.js'
import { exponential } from '../../kernels/linalg/exponential.js'
import { mapRows } from '../../kernels/linalg/rows.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { squareRows } from './shapes.js'

export interface Expm {
  /**
   * The exponential of a square matrix. The result is a Matrix, also for an array.
   * @example expm([0, 2; 0, 0]) // [[1, 2], [0, 1]]
   * @see exp, sqrtm
   */
  (a: MathCollection): Matrix
}

export const createExpm: Factory<'expm', Expm> = defineFunction(
  'expm',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const rows = squareRows(x)
        return inDomain(registry, [rows], ({ field, read, write }) => {
          const entries = mapRows(exponential(field, read(rows)), write)
          return Array.isArray(x) ? adopt(entries) : like(x, entries)
        })
      },
    }),
)
export const expm: Expm = bind(createExpm)
export const expmDependencies: Dependencies = { createExpm }
