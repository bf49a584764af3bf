import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { isBigNumber } from '../../core/is.js'
import { binomial, smallBinomial } from '../../kernels/real/counting.js'
import { type CountOfTwo, checkedCount, onLikeReals, quotientLike } from './counts.js'

export interface Combinations extends CountOfTwo {
  /**
   * The number of ways to choose `k` of `n` items, in no order: the binomial coefficient.
   * @example combinations(52, 5) // 2.59896e+6
   * @see combinationsWithRep, permutations, multinomial
   */
  (n: number, k: number): number
}

export const createCombinations: Factory<'combinations', Combinations> = defineFunction(
  'combinations',
  [],
  () =>
    onLikeReals((x, y) => {
      const [n, k] = [checkedCount(x, 'combinations'), checkedCount(y, 'combinations')]
      if (k > n)
        throw new TypeError(
          isBigNumber(x)
            ? 'k must be less than n in function combinations'
            : 'k must be less than or equal to n',
        )
      return quotientLike(x, binomial(n, k))
    }),
  { kernel: smallBinomial },
)
export const combinations: Combinations = bind(createCombinations)
export const combinationsDependencies: Dependencies = { createCombinations }
