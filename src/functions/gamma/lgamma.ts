import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/gamma.js'
import * as complex from '../../kernels/complex/gamma.js'
import * as real from '../../kernels/real/gamma.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { complexLike } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Lgamma extends Analytic {
  /**
   * The logarithm of the gamma function, also where that overflows. NaN for a negative real argument;
   * for a Complex it is the analytic continuation.
   * @example lgamma(1000) // 5905.2204232092
   * @see gamma
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createLgamma: Factory<'lgamma', Lgamma> = defineFunction(
  'lgamma',
  [],
  () =>
    signatures({
      number: real.lgamma,
      Complex: (z) => complexLike(z, complex.lgamma(z)),
      BigNumber: onBigNumber(big.lgamma, real.lgamma),
    }),
  { kernel: real.lgamma },
)
export const lgamma: Lgamma = bind(createLgamma)
export const lgammaDependencies: Dependencies = { createLgamma }
