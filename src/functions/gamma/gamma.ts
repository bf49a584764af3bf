import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { approximate } from '../../core/dispatch/narrowing.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/gamma.js'
import * as complex from '../../kernels/complex/gamma.js'
import * as real from '../../kernels/real/gamma.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { complexLike } from '../../scalars/complex-bridge.js'
import { fractionLike } from '../../scalars/fraction-math.js'
import type { Analytic } from '../overloads.js'
import { factorialOfBigInt } from './real-factorial.js'

export interface Gamma extends Analytic {
  /**
   * The gamma function, which extends the factorial: `gamma(n) = (n - 1)!`. Infinity at its poles.
   * @example gamma(5) // 24
   * @example gamma(0.5) ^ 2 // 3.1415926535898
   * @see factorial, lgamma, digamma, betaFunction
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createGamma: Factory<'gamma', Gamma> = defineFunction(
  'gamma',
  [],
  () =>
    signatures({
      number: real.gamma,
      Complex: (z) => (z.im === 0 ? real.gamma(z.re) : complexLike(z, complex.gamma(z))),
      Fraction: (x) =>
        x.d === 1n && x.s * x.n > 0n
          ? fractionLike(x, factorialOfBigInt(x.n - 1n))
          : real.gamma(approximate(x, 'gamma')),
      BigNumber: onBigNumber(big.gamma, real.gamma),
    }),
  { kernel: real.gamma },
)
export const gamma: Gamma = bind(createGamma)
export const gammaDependencies: Dependencies = { createGamma }
