import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/inverse.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Asinh extends Analytic {
  /**
   * The inverse hyperbolic sine.
   * @example asinh(2) // 1.4436354751788
   * @see sinh, acsch
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createAsinh: Factory<'asinh', Asinh> = defineFunction(
  'asinh',
  [],
  () =>
    signatures({
      number: Math.asinh,
      Complex: onComplex(complex.asinh, (z) => z.asinh()),
      BigNumber: onBigNumber(big.asinh, Math.asinh),
    }),
  { kernel: Math.asinh },
)
export const asinh: Asinh = bind(createAsinh)
export const asinhDependencies: Dependencies = { createAsinh }
