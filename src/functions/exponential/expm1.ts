import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/exponential.js'
import * as complex from '../../kernels/complex/exponential.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Expm1 extends Analytic {
  /**
   * `exp(x) - 1`, with all its digits also for small `x`.
   * @example expm1(1e-20) // 1e-20
   * @see exp, log1p
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createExpm1: Factory<'expm1', Expm1> = defineFunction(
  'expm1',
  [],
  () =>
    signatures({
      number: Math.expm1,
      Complex: onComplex(complex.expm1, (z) => z.exp().sub(1)),
      BigNumber: onBigNumber(big.expm1, Math.expm1),
    }),
  { kernel: Math.expm1 },
)
export const expm1: Expm1 = bind(createExpm1)
export const expm1Dependencies: Dependencies = { createExpm1 }
