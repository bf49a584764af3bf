/** The rule of permutations, over any factorial. */
import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { Operation } from '../../core/types.js'
import { smallQuotient } from '../../kernels/real/counting.js'
import { checkedCount, onLikeReals, quotientLike } from './counts.js'

export const smallPermutations = (n: number, k: number): number =>
  Number.isSafeInteger(n) && Number.isInteger(k) && k >= 0 && k <= n ? smallQuotient(n - k + 1, k, 0) : NaN

export function permutationSignatures({ factorial }: { factorial: Operation }): Signatures {
  return signatures(
    { 'number | BigNumber | bigint | Fraction': (n) => factorial(n) },
    onLikeReals((x, y) => {
      const [n, k] = [checkedCount(x, 'permutations'), checkedCount(y, 'permutations')]
      if (k > n) throw new TypeError('second argument k must be less than or equal to first argument n')
      return quotientLike(x, { low: n - k + 1n, count: k, divisor: 0n })
    }),
  )
}
