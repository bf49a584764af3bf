import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { DimensionError } from '../../core/errors.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { createComplexClass } from '../../scalars/complex.js'
import { inDomain } from './domain.js'
import { rowsOf } from './shapes.js'
import { pseudoSolve } from './singular-values.js'

export interface Lstsq {
  /**
   * The `x` of least norm among those that minimise the norm of `A x - b`. It is a vector if `b` is one, and
   * has a column for each of `b` otherwise.
   * @example lstsq([1; 1], [2, 4]) // [3]
   * @see lusolve, pinv
   */
  (a: number[][], b: number[]): number[]
  (a: number[][], b: number[][]): number[][]
  (a: MathArray, b: MathArray): MathArray
  (a: Matrix, b: MathCollection): Matrix
  (a: MathCollection, b: MathCollection): MathCollection
}

export const createLstsq: Factory<'lstsq', Lstsq> = defineFunction(
  'lstsq',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix, Array | Matrix': (a, b) => {
        const [rows, targets] = [rowsOf(a), rowsOf(b)]
        if (rows.length !== targets.length) throw new DimensionError(targets.length, rows.length)
        const x =
          rows.length === 0
            ? []
            : inDomain(registry, [rows, targets], (domain) => pseudoSolve(domain, rows, targets))
        const entries = checkedSize(b).length === 1 ? x.flat() : x
        return Array.isArray(a) ? entries : adopt(entries)
      },
    }),
  { soft: true },
)
export const lstsq: Lstsq = bind(createLstsq)
export const lstsqDependencies: Dependencies = { createLstsq }
