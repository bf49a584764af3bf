import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { DimensionError } from '../../core/errors.js'
import { isFraction } from '../../core/is.js'
import type { BigNumber, Collection, MathCollection } from '../../core/types.js'
import { checkedSize, entriesOf } from '../../matrices/dense/nested.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { isReal } from '../../scalars/exact-conversion.js'
import { realOrder } from '../../scalars/exact-order.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createLog } from '../exponential/log.js'
import { createSum } from '../statistics/sum.js'

const hasSign = (x: unknown, sign: number): boolean => isReal(x) && realOrder(x, 0) === sign

export interface Kldivergence {
  /**
   * The Kullback–Leibler divergence of the distribution `q` from `p`, in nats. Each is first scaled to a sum of
   * 1.
   * @example kldivergence([1, 0], [1, 1]) // 0.69314718055995
   * @see log, sum
   */
  (q: number[], p: number[]): number
  (q: BigNumber[], p: BigNumber[]): BigNumber
  (q: MathCollection, p: MathCollection): number
}

export const createKldivergence: Factory<'kldivergence', Kldivergence> = defineFunction(
  'kldivergence',
  [createSum, createMultiplyScalar, createDivideScalar, createLog],
  ({ sum, multiplyScalar, divideScalar, log }) => {
    const distribution = (weights: Collection, ordinal: string): unknown[] => {
      if (checkedSize(weights).length > 1) throw new Error(`${ordinal} object must be one dimensional`)
      const entries = entriesOf(weights).map((x) => (typeof x === 'bigint' || isFraction(x) ? Number(x) : x))
      const total = sum(entries)
      if (hasSign(total, 0)) throw new Error(`Sum of elements in ${ordinal} object must be non zero`)
      return entries.map((weight) => divideScalar(weight, total))
    }
    return signatures({
      'Array | Matrix, Array | Matrix': (first, second) => {
        const [q, p] = [distribution(first, 'first'), distribution(second, 'second')]
        if (q.length !== p.length) throw new DimensionError(q.length, p.length)
        if ([...q, ...p].some((share) => hasSign(share, -1))) return Number.NaN
        // x log x tends to 0 with x.
        return sum(
          q.map((share, i) =>
            hasSign(share, 0) ? share : multiplyScalar(share, log(divideScalar(share, p[i]))),
          ),
        )
      },
    })
  },
)
export const kldivergence: Kldivergence = bind(createKldivergence)
export const kldivergenceDependencies: Dependencies = { createKldivergence }
