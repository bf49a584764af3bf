import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import * as big from '../../kernels/big/hyperbolic.js'
import * as complex from '../../kernels/complex/inverse.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'

export interface Atanh extends Analytic {
  /**
   * The inverse hyperbolic tangent.
   * Outside [-1, 1] a number gives a Complex, or NaN under `predictable`.
   * @example atanh(0.5) // 0.54930614433405
   * @see tanh, acoth
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAtanh: Factory<'atanh', Atanh> = defineFunction(
  'atanh',
  [createComplexClass],
  ({ Complex }, { config }) => {
    const ofComplex = onComplex(complex.atanh, (z) => z.atanh())
    return signatures({
      number: (x) => (Math.abs(x) > 1 && !config.predictable ? ofComplex(new Complex(x, 0)) : Math.atanh(x)),
      Complex: ofComplex,
      BigNumber: onBigNumber(big.atanh, Math.atanh),
    })
  },
  { kernel: Math.atanh },
)
export const atanh: Atanh = bind(createAtanh)
export const atanhDependencies: Dependencies = { createAtanh }
