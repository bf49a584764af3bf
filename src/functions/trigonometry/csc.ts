import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { ofAngle } from './angle.js'

export interface Csc extends Analytic {
  /**
   * The cosecant of an angle: `1 / sin(x)`. A plain number is in radians.
   * @example csc(2) // 1.0997501702946
   * @example csc(30 deg) // 2
   * @see acsc, sin
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

export const createCsc: Factory<'csc', Csc> = defineFunction(
  'csc',
  [],
  (_, { self }) =>
    signatures(
      {
        number: real.csc,
        Complex: onComplex(complex.csc, (z) => z.csc()),
        BigNumber: onBigNumber(big.csc, real.csc),
      },
      ofAngle(self),
    ),
  { kernel: real.csc },
)
export const csc: Csc = bind(createCsc)
export const cscDependencies: Dependencies = { createCsc }
