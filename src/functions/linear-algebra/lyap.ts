import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { adjoint, mapRows } from '../../kernels/linalg/rows.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { squareRows } from './shapes.js'
import { solveSylvester } from './sylvester-equation.js'

export interface Lyap {
  /**
   * Solves the continuous Lyapunov equation `A X + X A' + Q = 0` for `X`.
   * @example lyap([-1, 0; 0, -2], [2, 0; 0, 8]) // [[1, 0], [0, 2]]
   * @see sylvester
   */
  (a: MathCollection, q: MathCollection): MathCollection
}

export const createLyap: Factory<'lyap', Lyap> = defineFunction(
  'lyap',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix, Array | Matrix': (...given) => {
        const [a, q] = given.map(squareRows)
        const x = inDomain(registry, [a, q], (domain) => {
          const { field, read } = domain
          return solveSylvester(domain, read(a), adjoint(field, read(a)), mapRows(read(q), field.neg))
        })
        return given.every(Array.isArray) ? x : adopt(x)
      },
    }),
)
export const lyap: Lyap = bind(createLyap)
export const lyapDependencies: Dependencies = { createLyap }
