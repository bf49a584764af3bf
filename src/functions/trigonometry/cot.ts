import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { ofAngle } from './angle.js'

export interface Cot extends Analytic {
  /**
   * The cotangent of an angle: `1 / tan(x)`. A plain number is in radians.
   * @example cot(2) // -0.45765755436029
   * @example cot(45 deg) // 1
   * @see acot, tan
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

export const createCot: Factory<'cot', Cot> = defineFunction(
  'cot',
  [],
  (_, { self }) =>
    signatures(
      {
        number: real.cot,
        Complex: onComplex(complex.cot, (z) => z.cot()),
        BigNumber: onBigNumber(big.cot, real.cot),
      },
      ofAngle(self),
    ),
  { kernel: real.cot },
)
export const cot: Cot = bind(createCot)
export const cotDependencies: Dependencies = { createCot }
