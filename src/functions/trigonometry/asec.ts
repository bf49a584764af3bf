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

export interface Asec extends Analytic {
  /**
   * The inverse secant, in the unit of `config.angle`: `acos(1 / x)`.
   * Between -1 and 1 a number gives a Complex, or NaN under `predictable`.
   * @example asec(2) // 1.0471975511966
   * @see sec, acos
   */
  (x: number): number | Complex
  (x: BigNumber): BigNumber
}

export const createAsec: Factory<'asec', Asec> = defineFunction(
  'asec',
  [createComplexClass],
  ({ Complex }, { config, registry }) => {
    const ofComplex = onComplex(complex.asec, (z) => z.asec())
    const ofReal = inverseKernel(config, real.asec)
    return signatures({
      number: (x) => (Math.abs(x) < 1 && !config.predictable ? ofComplex(new Complex(x, 0)) : ofReal(x)),
      Complex: ofComplex,
      BigNumber: atOwnPrecision(registry, bigInverse(config, big.asec, real.asec)),
    })
  },
  { configuredKernel: (config) => inverseKernel(config, real.asec) },
)
export const asec: Asec = bind(createAsec)
export const asecDependencies: Dependencies = { createAsec }
