import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { bezout } from '../../kernels/real/divisibility.js'
import { createDenseMatrixClass } from '../../matrices/factories/dense-matrix.js'
import { wholeLike, wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import { onLikeReals } from '../combinatorics/counts.js'
import { checkIntegers } from './divisors.js'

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
  ({ DenseMatrix }, { config, self }) => {
    const extended = (x: Real, y: Real): unknown => {
      checkIntegers('xgcd', x, y)
      const terms = bezout(wholeToBigInt(x), wholeToBigInt(y))
      const isNegated = terms[0] < 0n
      const result = terms.map((term) =>
        typeof x === 'number' ? Number(term) * (isNegated ? -1 : 1) : wholeLike(x, isNegated ? -term : term),
      )
      return config.matrix === 'Array' ? result : new DenseMatrix({ data: result, size: [3] })
    }
    return signatures({ 'number, bigint': (x, y) => self(x, Number(y)) }, onLikeReals(extended))
  },
)
export const xgcd: Xgcd = bind(createXgcd)
export const xgcdDependencies: Dependencies = { createXgcd }
