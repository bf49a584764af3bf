import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Cosh extends Analytic {
  /**
   * The hyperbolic cosine.
   * @example cosh(2) // 3.7621956910836
   * @see acosh, sech
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createCosh: Factory<'cosh', Cosh> = defineFunction(
  'cosh',
  [],
  () =>
    signatures({
      number: Math.cosh,
      Complex: onComplex(complex.cosh, (z) => z.cosh()),
      BigNumber: onBigNumber(big.cosh, Math.cosh),
    }),
  { kernel: Math.cosh },
)
export const cosh: Cosh = bind(createCosh)
export const coshDependencies: Dependencies = { createCosh }
