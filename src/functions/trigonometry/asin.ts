import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/inverse.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { bigInverse, inverseKernel } from './angle.js'

export interface Asin extends Analytic {
  /**
   * The inverse sine, in the unit of `config.angle`.
   * Outside [-1, 1] a number gives a Complex, or NaN under `predictable`.
   * @example asin(0.5) // 0.5235987755983
   * @see sin, acsc
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAsin: Factory<'asin', Asin> = defineFunction(
  'asin',
  [createComplexClass],
  ({ Complex }, { config }) => {
    const ofComplex = onComplex(complex.asin, (z) => z.asin())
    const ofReal = inverseKernel(config, Math.asin)
    return signatures({
      number: (x) => (Math.abs(x) > 1 && !config.predictable ? ofComplex(new Complex(x, 0)) : ofReal(x)),
      Complex: ofComplex,
      BigNumber: bigInverse(config, big.asin, Math.asin),
    })
  },
  { configuredKernel: (config) => inverseKernel(config, Math.asin) },
)
export const asin: Asin = bind(createAsin)
export const asinDependencies: Dependencies = { createAsin }
