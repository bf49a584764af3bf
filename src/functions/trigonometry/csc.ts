import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { type Circular, circularKernel, ofAngle } from './angle.js'

export interface Csc extends Analytic {
  /**
   * The cosecant of an angle: `1 / sin(x)`. A plain number is in radians, or in degrees under `angle: 'deg'`.
   * @example csc(2) // 1.0997501702946
   * @example csc(30 deg) // 2
   * @see acsc, sin
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

const CIRCULAR: Circular = { real: real.csc, big: big.csc, ratio: [1, 'sin'] }

export const createCsc: Factory<'csc', Csc> = defineFunction(
  'csc',
  [],
  (_, context) => signatures({ Complex: onComplex(complex.csc, (z) => z.csc()) }, ofAngle(context, CIRCULAR)),
  { configuredKernel: (config) => circularKernel(config, CIRCULAR) },
)
export const csc: Csc = bind(createCsc)
export const cscDependencies: Dependencies = { createCsc }
