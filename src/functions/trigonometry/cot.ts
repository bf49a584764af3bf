import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import * as big from '../../kernels/big/circular.js'
import * as complex from '../../kernels/complex/trigonometric.js'
import * as real from '../../kernels/real/trigonometric.js'
import { onComplex } from '../../scalars/complex-bridge.js'
import type { Analytic } from '../overloads.js'
import { type Circular, circularKernel, ofAngle } from './angle.js'

export interface Cot extends Analytic {
  /**
   * The cotangent of an angle: `1 / tan(x)`. A plain number is in radians, or in degrees under `angle: 'deg'`.
   * @example cot(2) // -0.45765755436029
   * @example cot(45 deg) // 1
   * @see acot, tan
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

const CIRCULAR: Circular = { real: real.cot, big: big.cot, ratio: ['cos', 'sin'] }

export const createCot: Factory<'cot', Cot> = defineFunction(
  'cot',
  [],
  (_, context) => signatures({ Complex: onComplex(complex.cot, (z) => z.cot()) }, ofAngle(context, CIRCULAR)),
  { configuredKernel: (config) => circularKernel(config, CIRCULAR) },
)
export const cot: Cot = bind(createCot)
export const cotDependencies: Dependencies = { createCot }
