import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { ofAngle } from './angle.js'

export interface Cos extends Analytic {
  /**
   * The cosine of an angle. A plain number is in radians.
   * @example cos(2) // -0.41614683654714
   * @example cos(60 deg) // 0.5
   * @see acos, sec
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

export const createCos: Factory<'cos', Cos> = defineFunction(
  'cos',
  [],
  (_, { self }) =>
    signatures(
      {
        number: Math.cos,
        Complex: onComplex(complex.cos, (z) => z.cos()),
        BigNumber: onBigNumber(big.cos, Math.cos),
      },
      ofAngle(self),
    ),
  { kernel: Math.cos },
)
export const cos: Cos = bind(createCos)
export const cosDependencies: Dependencies = { createCos }
