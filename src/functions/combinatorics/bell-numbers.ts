import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import { bellNumber } from '../../kernels/real/counting.js'
import { wholeLike } from '../../scalars/exact-conversion.js'
import { type CountOfOne, checkedCount } from './counts.js'

const LAST_DOUBLE = 218

export interface BellNumbers extends CountOfOne {
  /**
   * The Bell number: how many ways there are to partition a set of `n` items.
   * @example bellNumbers(5) // 52
   * @see stirlingS2
   */
  (n: number): number
  (n: BigNumber): BigNumber
  (x: number | BigNumber): number | BigNumber
}

export const createBellNumbers: Factory<'bellNumbers', BellNumbers> = defineFunction('bellNumbers', [], () =>
  signatures({
    'number | BigNumber | bigint | Fraction': (x) => {
      const n = Number(checkedCount(x, 'bellNumbers', 'Non-negative'))
      return typeof x === 'number' && n > LAST_DOUBLE ? Infinity : wholeLike(x, bellNumber(n))
    },
  }),
)
export const bellNumbers: BellNumbers = bind(createBellNumbers)
export const bellNumbersDependencies: Dependencies = { createBellNumbers }
