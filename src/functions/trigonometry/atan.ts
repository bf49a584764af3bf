import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import type { Analytic } from '../overloads.js'

export interface Atan extends Analytic {
  /**
   * The inverse tangent, in radians.
   * @example 4 atan(1) // 3.1415926535898
   * @see tan
   */
  (x: number): number
  (x: BigNumber): BigNumber
}

export const createAtan: Factory<'atan', Atan> = defineFunction(
  'atan',
  [],
  () => signatures({ number: Math.atan, 'Complex | BigNumber': (x) => x.atan() }),
  { kernel: Math.atan },
)
export const atan: Atan = bind(createAtan)
export const atanDependencies: Dependencies = { createAtan }
