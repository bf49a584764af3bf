import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import type { Real } from '../../scalars/literal.js'
import { bezoutSignatures } from './divisors.js'

export interface Xgcd {
  /**
   * The greatest common divisor `g` of two integers, with factors `s` and `t` for which `s x + t y = g`: `[g, s,
   * t]`.
   * @example xgcd(240, 46) // [2, -9, 47]
   * @see gcd, invmod
   */
  (x: Real, y: Real): MathCollection
}

export const createXgcd: Factory<'xgcd', Xgcd> = defineFunction(
  'xgcd',
  [createDenseMatrixClass],
  ({ DenseMatrix }, { config, self }) =>
    bezoutSignatures(self, (data) =>
      config.matrix === 'Array' ? data : new DenseMatrix({ data, size: [3] }),
    ),
)
export const xgcd: Xgcd = bind(createXgcd)
export const xgcdDependencies: Dependencies = { createXgcd }
