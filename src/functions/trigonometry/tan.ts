import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import type { Analytic } from '../overloads.js'
import { ofAngle } from './angle.js'

export interface Tan extends Analytic {
  /**
   * The tangent of an angle. A plain number is in radians.
   * @example tan(45 deg) // 1
   * @see sin, cos
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

export const createTan: Factory<'tan', Tan> = defineFunction(
  'tan',
  [],
  (_, { self }) => signatures({ number: Math.tan, 'Complex | BigNumber': (x) => x.tan() }, ofAngle(self)),
  { kernel: Math.tan },
)
export const tan: Tan = bind(createTan)
export const tanDependencies: Dependencies = { createTan }
