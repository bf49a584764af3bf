import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/inverse.js'
import * as real from '../../kernels/real/trigonometric.js'
import { atOwnPrecision } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { bigInverse, inverseKernel } from './angle.js'

export interface Acot extends Analytic {
  /**
   * The inverse cotangent, in the unit of `config.angle`: `atan(1 / x)`.
   * @example acot(2) // 0.46364760900081
   * @see cot, atan
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createAcot: Factory<'acot', Acot> = defineFunction(
  'acot',
  [],
  (_, { config, registry }) =>
    signatures({
      number: inverseKernel(config, real.acot),
      Complex: onComplex(complex.acot, (z) => z.acot()),
      BigNumber: atOwnPrecision(registry, bigInverse(config, big.acot, real.acot)),
    }),
  { configuredKernel: (config) => inverseKernel(config, real.acot) },
)
export const acot: Acot = bind(createAcot)
export const acotDependencies: Dependencies = { createAcot }
