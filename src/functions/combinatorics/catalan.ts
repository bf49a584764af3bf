import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { type CountOfOne, checkedCount, quotientLike } from './counts.js'

export interface Catalan extends CountOfOne {
  /**
   * The Catalan number: how many ways there are to nest `n` pairs of parentheses.
   * @example catalan(4) // 14
   * @see bellNumbers, combinations
   */
  (n: number): number
  (n: BigNumber): BigNumber
  (x: number | BigNumber): number | BigNumber
}

export const createCatalan: Factory<'catalan', Catalan> = defineFunction('catalan', [], () =>
  signatures({
    'number | BigNumber | bigint | Fraction': (x) => {
      const n = checkedCount(x, 'catalan', 'Non-negative')
      return quotientLike(x, { low: n + 2n, count: n && n - 1n, divisor: n })
    },
  }),
)
export const catalan: Catalan = bind(createCatalan)
export const catalanDependencies: Dependencies = { createCatalan }
