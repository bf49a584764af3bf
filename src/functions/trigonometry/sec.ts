import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { type Circular, circularKernel, ofAngle } from './angle.js'

export interface Sec extends Analytic {
  /**
   * The secant of an angle: `1 / cos(x)`. A plain number is in radians, or in degrees under `angle: 'deg'`.
   * @example sec(2) // -2.4029979617224
   * @example sec(60 deg) // 2
   * @see asec, cos
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

const CIRCULAR: Circular = { real: real.sec, big: big.sec, ratio: [1, 'cos'] }

export const createSec: Factory<'sec', Sec> = defineFunction(
  'sec',
  [],
  (_, context) => signatures({ Complex: onComplex(complex.sec, (z) => z.sec()) }, ofAngle(context, CIRCULAR)),
  { configuredKernel: (config) => circularKernel(config, CIRCULAR) },
)
export const sec: Sec = bind(createSec)
export const secDependencies: Dependencies = { createSec }
