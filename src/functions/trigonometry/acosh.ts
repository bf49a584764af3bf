import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/inverse.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Acosh extends Analytic {
  /**
   * The inverse hyperbolic cosine.
   * Below 1 a number gives a Complex, or NaN under `predictable`.
   * @example acosh(2) // 1.3169578969248
   * @see cosh, asech
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAcosh: Factory<'acosh', Acosh> = defineFunction(
  'acosh',
  [createComplexClass],
  ({ Complex }, { config }) => {
    const ofComplex = onComplex(complex.acosh, (z) => z.acosh())
    return signatures({
      number: (x) => (x < 1 && !config.predictable ? ofComplex(new Complex(x, 0)) : Math.acosh(x)),
      Complex: ofComplex,
      BigNumber: onBigNumber(big.acosh, Math.acosh),
    })
  },
  { kernel: Math.acosh },
)
export const acosh: Acosh = bind(createAcosh)
export const acoshDependencies: Dependencies = { createAcosh }
