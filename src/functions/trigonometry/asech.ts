import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/inverse.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision, onBigNumber } from '../../scalars/big-bridge.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Asech extends Analytic {
  /**
   * The inverse hyperbolic secant: `acosh(1 / x)`.
   * Outside [0, 1] a number gives a Complex, or NaN under `predictable`.
   * @example asech(0.5) // 1.3169578969248
   * @see sech, acosh
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAsech: Factory<'asech', Asech> = defineFunction(
  'asech',
  [createComplexClass],
  ({ Complex }, { config, registry }) => {
    const ofComplex = onComplex(complex.asech, (z) => z.asech())
    return signatures({
      number: (x) => ((x < 0 || x > 1) && !config.predictable ? ofComplex(new Complex(x, 0)) : real.asech(x)),
      Complex: ofComplex,
      BigNumber: atOwnPrecision(registry, onBigNumber(big.asech, real.asech)),
    })
  },
  { kernel: real.asech },
)
export const asech: Asech = bind(createAsech)
export const asechDependencies: Dependencies = { createAsech }
