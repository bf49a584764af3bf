import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/zeta.js'
import * as complex from '../../kernels/complex/zeta.js'
import * as real from '../../kernels/real/zeta.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { complexLike } from '../../scalars/complex-bridge.js'
import type { Fraction } from '../../scalars/fraction.js'
import { fractionLike } from '../../scalars/fraction-math.js'
import { createBernoulli } from '../combinatorics/bernoulli.js'
import type { Analytic } from '../overloads.js'

export interface Zeta extends Analytic {
  /**
   * Riemann's zeta function: the sum of `1 / n ^ s` over the positive integers, continued to the complex plane. NaN at 1.
   * @example zeta(2) // 1.6449340668482
   * @example zeta(-1) // -0.083333333333333
   * @see gamma
   */
  (s: number): number
  (s: BigNumber): BigNumber
}

export const createZeta: Factory<'zeta', Zeta> = defineFunction(
  'zeta',
  [createBernoulli],
  ({ bernoulli }) =>
    signatures({
      number: real.zeta,
      Complex: (s) => complexLike(s, complex.zeta(s)),
      Fraction: (s) => {
        if (s.d > 1n || s.gt(0)) return real.zeta(s.valueOf())
        const next = fractionLike(s, s.n + 1n)
        return s.n === 0n ? fractionLike(s, -1n, 2n) : (bernoulli(next) as Fraction).div(next).neg()
      },
      BigNumber: onBigNumber(big.zeta, real.zeta),
    }),
  { kernel: real.zeta },
)
export const zeta: Zeta = bind(createZeta)
export const zetaDependencies: Dependencies = { createZeta }
