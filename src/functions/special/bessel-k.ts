import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import * as real from '../../kernels/real/bessel-modified.js'

export interface BesselK {
  /**
   * The modified Bessel function of the second kind, of real order `nu`. NaN for a negative `x`.
   * @example besselK(0, 1) // 0.42102443824071
   * @see besselI
   */
  (nu: number, x: number): number
}

export const createBesselK: Factory<'besselK', BesselK> = defineFunction(
  'besselK',
  [],
  () => signatures({ 'number, number': real.besselK }),
  { soft: true },
)
export const besselK: BesselK = bind(createBesselK)
export const besselKDependencies: Dependencies = { createBesselK }
