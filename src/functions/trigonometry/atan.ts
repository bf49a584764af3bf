import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/inverse.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { bigInverse, inverseKernel } from './angle.js'

export interface Atan extends Analytic {
  /**
   * The inverse tangent, in the unit of `config.angle`.
   * @example atan(2) // 1.1071487177941
   * @see tan, acot
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createAtan: Factory<'atan', Atan> = defineFunction(
  'atan',
  [],
  (_, { config }) =>
    signatures({
      number: inverseKernel(config, Math.atan),
      Complex: onComplex(complex.atan, (z) => z.atan()),
      BigNumber: bigInverse(config, big.atan, Math.atan),
    }),
  { configuredKernel: (config) => inverseKernel(config, Math.atan) },
)
export const atan: Atan = bind(createAtan)
export const atanDependencies: Dependencies = { createAtan }
