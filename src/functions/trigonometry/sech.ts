import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision, onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Sech extends Analytic {
  /**
   * The hyperbolic secant: `1 / cosh(x)`.
   * @example sech(2) // 0.26580222883408
   * @see asech, cosh
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createSech: Factory<'sech', Sech> = defineFunction(
  'sech',
  [],
  (_, { registry }) =>
    signatures({
      number: real.sech,
      Complex: onComplex(complex.sech, (z) => z.sech()),
      BigNumber: atOwnPrecision(registry, onBigNumber(big.sech, real.sech)),
    }),
  { kernel: real.sech },
)
export const sech: Sech = bind(createSech)
export const sechDependencies: Dependencies = { createSech }
