import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/inverse.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision } from '../../scalars/big-bridge.js'
import { createComplexClass } from '../../scalars/complex.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { bigInverse, inverseKernel } from './angle.js'

export interface Acsc extends Analytic {
  /**
   * The inverse cosecant, in the unit of `config.angle`: `asin(1 / x)`.
   * Between -1 and 1 a number gives a Complex, or NaN under `predictable`.
   * @example acsc(2) // 0.5235987755983
   * @see csc, asin
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAcsc: Factory<'acsc', Acsc> = defineFunction(
  'acsc',
  [createComplexClass],
  ({ Complex }, { config, registry }) => {
    const ofComplex = onComplex(complex.acsc, (z) => z.acsc())
    const ofReal = inverseKernel(config, real.acsc)
    return signatures({
      number: (x) => (Math.abs(x) < 1 && !config.predictable ? ofComplex(new Complex(x, 0)) : ofReal(x)),
      Complex: ofComplex,
      BigNumber: atOwnPrecision(registry, bigInverse(config, big.acsc, real.acsc)),
    })
  },
  { configuredKernel: (config) => inverseKernel(config, real.acsc) },
)
export const acsc: Acsc = bind(createAcsc)
export const acscDependencies: Dependencies = { createAcsc }
