import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Unit } from '../../core/types.js'
import type { Analytic } from '../overloads.js'
import { ofAngle } from './angle.js'

export interface Cos extends Analytic {
  /**
   * The cosine of an angle. A plain number is in radians.
   * @example cos(pi) // -1
   * @see sin, tan
   */
  (x: number | Unit): number
  (x: BigNumber): BigNumber
}

export const createCos: Factory<'cos', Cos> = defineFunction(
  'cos',
  [],
  (_, { self }) => signatures({ number: Math.cos, 'Complex | BigNumber': (x) => x.cos() }, ofAngle(self)),
  { kernel: Math.cos },
)
export const cos: Cos = bind(createCos)
export const cosDependencies: Dependencies = { createCos }
