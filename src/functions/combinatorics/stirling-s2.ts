import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { smallStirling, stirlingNumber } from '../../kernels/real/counting.js'
import { wholeLike, widestWhole } from '../../scalars/exact-conversion.js'
import { type CountOfTwo, checkedCount } from './counts.js'

export interface StirlingS2 extends CountOfTwo {
  /**
   * The Stirling number of the second kind: how many ways there are to partition `n` items into `k` sets.
   * @example stirlingS2(6, 3) // 90
   * @see bellNumbers
   */
  (n: number, k: number): number
}

export const createStirlingS2: Factory<'stirlingS2', StirlingS2> = defineFunction(
  'stirlingS2',
  [],
  () =>
    signatures({
      'number | BigNumber | bigint | Fraction, number | BigNumber | bigint | Fraction': (x, y) => {
        const [n, k] = [
          checkedCount(x, 'stirlingS2', 'Non-negative'),
          checkedCount(y, 'stirlingS2', 'Non-negative'),
        ]
        if (k > n) throw new TypeError('k must be less than or equal to n in function stirlingS2')
        const model = widestWhole([x, y])
        // S(n, k) is at least k^(n - k).
        if (typeof model === 'number' && Number(n - k) * Math.log2(Number(k)) > 1024) return Infinity
        return wholeLike(model, stirlingNumber(n, k))
      },
    }),
  { kernel: smallStirling },
)
export const stirlingS2: StirlingS2 = bind(createStirlingS2)
export const stirlingS2Dependencies: Dependencies = { createStirlingS2 }
