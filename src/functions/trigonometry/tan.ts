import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { type Circular, circularKernel, ofAngle } from './angle.js'

export interface Tan extends Analytic {
  /**
   * The tangent of an angle. A plain number is in radians, or in degrees under `angle: 'deg'`.
   * @example tan(2) // -2.1850398632615
   * @example tan(45 deg) // 1
   * @see atan, cot
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

const CIRCULAR: Circular = { real: Math.tan, big: big.tan, ratio: ['sin', 'cos'] }

export const createTan: Factory<'tan', Tan> = defineFunction(
  'tan',
  [],
  (_, context) => signatures({ Complex: onComplex(complex.tan, (z) => z.tan()) }, ofAngle(context, CIRCULAR)),
  { configuredKernel: (config) => circularKernel(config, CIRCULAR) },
)
export const tan: Tan = bind(createTan)
export const tanDependencies: Dependencies = { createTan }
