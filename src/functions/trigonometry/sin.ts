import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { type Circular, circularKernel, ofAngle } from './angle.js'

export interface Sin extends Analytic {
  /**
   * The sine of an angle. A plain number is in radians, or in degrees under `angle: 'deg'`.
   * @example sin(2) // 0.90929742682568
   * @example sin(30 deg) // 0.5
   * @see asin, csc
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

const CIRCULAR: Circular = { real: Math.sin, big: big.sin, ratio: ['sin', 1] }

export const createSin: Factory<'sin', Sin> = defineFunction(
  'sin',
  [],
  (_, context) => signatures({ Complex: onComplex(complex.sin, (z) => z.sin()) }, ofAngle(context, CIRCULAR)),
  { configuredKernel: (config) => circularKernel(config, CIRCULAR) },
)
export const sin: Sin = bind(createSin)
export const sinDependencies: Dependencies = { createSin }
