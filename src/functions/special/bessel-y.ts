import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/bessel.js'
import * as real from '../../kernels/real/bessel.js'
import { applyBig } from '../../scalars/big-bridge.js'

export interface BesselY {
  /**
   * The Bessel function of the second kind, of real order `nu`. NaN for a negative `x`.
   * @example besselY(0, 1) // 0.088256964215677
   * @see besselJ
   */
  (nu: number, x: number): number
  (nu: BigNumber | number, x: BigNumber | number): BigNumber
}

export const createBesselY: Factory<'besselY', BesselY> = defineFunction(
  'besselY',
  [],
  () =>
    signatures({
      'number, number': real.besselY,
      'BigNumber, BigNumber': (...args) =>
        applyBig(args, ([nu, x], digits) => big.besselY(nu, x, digits), real.besselY),
    }),
  { soft: true },
)
export const besselY: BesselY = bind(createBesselY)
export const besselYDependencies: Dependencies = { createBesselY }
