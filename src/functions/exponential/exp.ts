import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/exponential.js'
import * as complex from '../../kernels/complex/exponential.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Exp extends Analytic {
  /**
   * The exponential function, `e ^ x`.
   * @example exp(1) // 2.718281828459
   * @see expm1, log
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createExp: Factory<'exp', Exp> = defineFunction(
  'exp',
  [],
  () =>
    signatures({
      number: Math.exp,
      Complex: onComplex(complex.exp, (z) => z.exp()),
      BigNumber: onBigNumber(big.exp, Math.exp),
    }),
  { kernel: Math.exp },
)
export const exp: Exp = bind(createExp)
export const expDependencies: Dependencies = { createExp }
