import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/inverse.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision, onBigNumber } from '../../scalars/big-bridge.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Acoth extends Analytic {
  /**
   * The inverse hyperbolic cotangent: `atanh(1 / x)`.
   * Between -1 and 1 a number gives a Complex, or NaN under `predictable`.
   * @example acoth(2) // 0.54930614433405
   * @see coth, atanh
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createAcoth: Factory<'acoth', Acoth> = defineFunction(
  'acoth',
  [createComplexClass],
  ({ Complex }, { config, registry }) => {
    const ofComplex = onComplex(complex.acoth, (z) => z.acoth())
    return signatures({
      number: (x) => (Math.abs(x) < 1 && !config.predictable ? ofComplex(new Complex(x, 0)) : real.acoth(x)),
      Complex: ofComplex,
      BigNumber: atOwnPrecision(registry, onBigNumber(big.acoth, real.acoth)),
    })
  },
  { kernel: real.acoth },
)
export const acoth: Acoth = bind(createAcoth)
export const acothDependencies: Dependencies = { createAcoth }
