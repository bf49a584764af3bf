import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import type { Analytic } from '../overloads.js'
import { ofAngle } from './angle.js'

export interface Sin extends Analytic {
  /**
   * The sine of an angle. A plain number is in radians.
   * @example sin(30 deg) // 0.5
   * @see cos, tan
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

export const createSin: Factory<'sin', Sin> = defineFunction(
  'sin',
  [],
  (_, { self }) => signatures({ number: Math.sin, 'Complex | BigNumber': (x) => x.sin() }, ofAngle(self)),
  { kernel: Math.sin },
)
export const sin: Sin = bind(createSin)
export const sinDependencies: Dependencies = { createSin }
