import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import * as real from '../../kernels/real/bessel-modified.js'

export interface BesselI {
  /**
   * The modified Bessel function of the first kind, of real order `nu`. NaN for a negative `x`, unless the order is an integer.
   * @example besselI(0, 1) // 1.266065877752
   * @see besselK
   */
  (nu: number, x: number): number
}

export const createBesselI: Factory<'besselI', BesselI> = defineFunction(
  'besselI',
  [],
  () => signatures({ 'number, number': real.besselI }),
  { soft: true },
)
export const besselI: BesselI = bind(createBesselI)
export const besselIDependencies: Dependencies = { createBesselI }
