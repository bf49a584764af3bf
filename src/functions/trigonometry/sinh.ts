import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Sinh extends Analytic {
  /**
   * The hyperbolic sine.
   * @example sinh(2) // 3.626860407847
   * @see asinh, csch
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createSinh: Factory<'sinh', Sinh> = defineFunction(
  'sinh',
  [],
  () =>
    signatures({
      number: Math.sinh,
      Complex: onComplex(complex.sinh, (z) => z.sinh()),
      BigNumber: onBigNumber(big.sinh, Math.sinh),
    }),
  { kernel: Math.sinh },
)
export const sinh: Sinh = bind(createSinh)
export const sinhDependencies: Dependencies = { createSinh }
