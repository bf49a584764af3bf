import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Fraction } from '../../core/types.js'
import { smallQuotient } from '../../kernels/real/counting.js'
import { createFactorial } from '../gamma/factorial.js'
import { type CountOfTwo, checkedCount, onLikeReals, quotientLike } from './counts.js'

export interface Permutations extends CountOfTwo {
  /**
   * The number of ways to put `k` of `n` items in a row, or all of them.
   * @example permutations(5, 2) // 20
   * @see combinations, factorial
   */
  (n: number, k?: number): number
  (n: bigint): bigint
  <T extends BigNumber | Fraction>(n: T): T
}

export const createPermutations: Factory<'permutations', Permutations> = defineFunction(
  'permutations',
  [createFactorial],
  ({ factorial }) =>
    signatures(
      { 'number | BigNumber | bigint | Fraction': (n) => factorial(n) },
      onLikeReals((x, y) => {
        const [n, k] = [checkedCount(x, 'permutations'), checkedCount(y, 'permutations')]
        if (k > n) throw new TypeError('second argument k must be less than or equal to first argument n')
        return quotientLike(x, { low: n - k + 1n, count: k, divisor: 0n })
      }),
    ),
  {
    kernel: (n, k) =>
      Number.isSafeInteger(n) && Number.isInteger(k) && k >= 0 && k <= n
        ? smallQuotient(n - k + 1, k, 0)
        : NaN,
  },
)
export const permutations: Permutations = bind(createPermutations)
export const permutationsDependencies: Dependencies = { createPermutations }
