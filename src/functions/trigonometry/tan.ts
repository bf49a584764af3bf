import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { ofAngle } from './angle.js'

export interface Tan extends Analytic {
  /**
   * The tangent of an angle. A plain number is in radians.
   * @example tan(2) // -2.1850398632615
   * @example tan(45 deg) // 1
   * @see atan, cot
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

export const createTan: Factory<'tan', Tan> = defineFunction(
  'tan',
  [],
  (_, { self }) =>
    signatures(
      {
        number: Math.tan,
        Complex: onComplex(complex.tan, (z) => z.tan()),
        BigNumber: onBigNumber(big.tan, Math.tan),
      },
      ofAngle(self),
    ),
  { kernel: Math.tan },
)
export const tan: Tan = bind(createTan)
export const tanDependencies: Dependencies = { createTan }
