import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/bessel.js'
import * as real from '../../kernels/real/bessel-modified.js'
import { applyBig } from '../../scalars/big-bridge.js'

export interface BesselI {
  /**
   * The modified Bessel function of the first kind, of real order `nu`. NaN for a negative `x`, unless the order is an integer.
   * @example besselI(0, 1) // 1.266065877752
   * @see besselK
   */
  (nu: number, x: number): number
  (nu: BigNumber | number, x: BigNumber | number): BigNumber
}

export const createBesselI: Factory<'besselI', BesselI> = defineFunction(
  'besselI',
  [],
  () =>
    signatures({
      'number, number': real.besselI,
      'BigNumber, BigNumber': (...args) =>
        applyBig(args, ([nu, x], digits) => big.besselI(nu, x, digits), real.besselI),
    }),
  { soft: true },
)
export const besselI: BesselI = bind(createBesselI)
export const besselIDependencies: Dependencies = { createBesselI }
