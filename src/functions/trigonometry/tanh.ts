import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Tanh extends Analytic {
  /**
   * The hyperbolic tangent.
   * @example tanh(2) // 0.96402758007582
   * @see atanh, coth
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createTanh: Factory<'tanh', Tanh> = defineFunction(
  'tanh',
  [],
  () =>
    signatures({
      number: Math.tanh,
      Complex: onComplex(complex.tanh, (z) => z.tanh()),
      BigNumber: onBigNumber(big.tanh, Math.tanh),
    }),
  { kernel: Math.tanh },
)
export const tanh: Tanh = bind(createTanh)
export const tanhDependencies: Dependencies = { createTanh }
