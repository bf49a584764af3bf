import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { isBigNumber } from '../../core/is.js'
import { binomial, smallBinomial } from '../../kernels/real/counting.js'
import { type CountOfTwo, checkedCount, onLikeReals, quotientLike } from './counts.js'

export interface CombinationsWithRep extends CountOfTwo {
  /**
   * The number of ways to choose `k` of `n` items, in no order, where an item may be chosen again.
   * @example combinationsWithRep(5, 3) // 35
   * @see combinations, permutations
   */
  (n: number, k: number): number
}

export const createCombinationsWithRep: Factory<'combinationsWithRep', CombinationsWithRep> = defineFunction(
  'combinationsWithRep',
  [],
  () =>
    onLikeReals((x, y) => {
      const [n, k] = [checkedCount(x, 'combinationsWithRep'), checkedCount(y, 'combinationsWithRep')]
      if (n < 1n)
        throw new TypeError(
          `k must be less than or equal to n + k - 1${isBigNumber(x) ? ' in function combinationsWithRep' : ''}`,
        )
      return quotientLike(x, binomial(n + k - 1n, k))
    }),
  { kernel: (n, k) => (Number.isSafeInteger(n) ? smallBinomial(n - 1 + k, k) : NaN) },
)
export const combinationsWithRep: CombinationsWithRep = bind(createCombinationsWithRep)
export const combinationsWithRepDependencies: Dependencies = { createCombinationsWithRep }
