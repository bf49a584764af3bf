import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { type Circular, circularKernel, ofAngle } from './angle.js'

export interface Cos extends Analytic {
  /**
   * The cosine of an angle. A plain number is in radians, or in degrees under `angle: 'deg'`.
   * @example cos(2) // -0.41614683654714
   * @example cos(60 deg) // 0.5
   * @see acos, sec
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

const CIRCULAR: Circular = { real: Math.cos, big: big.cos, ratio: ['cos', 1] }

export const createCos: Factory<'cos', Cos> = defineFunction(
  'cos',
  [],
  (_, context) => signatures({ Complex: onComplex(complex.cos, (z) => z.cos()) }, ofAngle(context, CIRCULAR)),
  { configuredKernel: (config) => circularKernel(config, CIRCULAR) },
)
export const cos: Cos = bind(createCos)
export const cosDependencies: Dependencies = { createCos }
