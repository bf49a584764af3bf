import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision, onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Coth extends Analytic {
  /**
   * The hyperbolic cotangent: `1 / tanh(x)`.
   * @example coth(2) // 1.0373147207275
   * @see acoth, tanh
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createCoth: Factory<'coth', Coth> = defineFunction(
  'coth',
  [],
  (_, { registry }) =>
    signatures({
      number: real.coth,
      Complex: onComplex(complex.coth, (z) => z.coth()),
      BigNumber: atOwnPrecision(registry, onBigNumber(big.coth, real.coth)),
    }),
  { kernel: real.coth },
)
export const coth: Coth = bind(createCoth)
export const cothDependencies: Dependencies = { createCoth }
