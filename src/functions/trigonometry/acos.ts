import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/inverse.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { bigInverse, inverseKernel } from './angle.js'

export interface Acos extends Analytic {
  /**
   * The inverse cosine, in the unit of `config.angle`.
   * Outside [-1, 1] a number gives a Complex, or NaN under `predictable`.
   * @example acos(0.5) // 1.0471975511966
   * @see cos, asec
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAcos: Factory<'acos', Acos> = defineFunction(
  'acos',
  [createComplexClass],
  ({ Complex }, { config }) => {
    const ofComplex = onComplex(complex.acos, (z) => z.acos())
    const ofReal = inverseKernel(config, Math.acos)
    return signatures({
      number: (x) => (Math.abs(x) > 1 && !config.predictable ? ofComplex(new Complex(x, 0)) : ofReal(x)),
      Complex: ofComplex,
      BigNumber: bigInverse(config, big.acos, Math.acos),
    })
  },
  { configuredKernel: (config) => inverseKernel(config, Math.acos) },
)
export const acos: Acos = bind(createAcos)
export const acosDependencies: Dependencies = { createAcos }
