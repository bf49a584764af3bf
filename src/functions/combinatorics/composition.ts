import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { binomial } from '../../kernels/real/counting.js'
import { type CountOfTwo, checkedCount, onLikeReals, quotientLike } from './counts.js'

export interface Composition extends CountOfTwo {
  /**
   * The number of ways to write `n` as an ordered sum of `k` positive integers.
   * @example composition(6, 3) // 10
   * @see combinations
   */
  (n: number, k: number): number
}

export const createComposition: Factory<'composition', Composition> = defineFunction('composition', [], () =>
  onLikeReals((x, y) => {
    const [n, k] = [checkedCount(x, 'composition'), checkedCount(y, 'composition')]
    if (!n || !k) throw new TypeError('Positive integer value expected in function composition')
    if (k > n) throw new TypeError('k must be less than or equal to n in function composition')
    return quotientLike(x, binomial(n - 1n, k - 1n))
  }),
)
export const composition: Composition = bind(createComposition)
export const compositionDependencies: Dependencies = { createComposition }
