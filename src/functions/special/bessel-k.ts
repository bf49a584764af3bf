import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/bessel.js'
import * as real from '../../kernels/real/bessel-modified.js'
import { applyBig } from '../../scalars/big-bridge.js'

export interface BesselK {
  /**
   * The modified Bessel function of the second kind, of real order `nu`. NaN for a negative `x`.
   * @example besselK(0, 1) // 0.42102443824071
   * @see besselI
   */
  (nu: number, x: number): number
  (nu: BigNumber | number, x: BigNumber | number): BigNumber
}

export const createBesselK: Factory<'besselK', BesselK> = defineFunction(
  'besselK',
  [],
  () =>
    signatures({
      'number, number': real.besselK,
      'BigNumber, BigNumber': (...args) =>
        applyBig(args, ([nu, x], digits) => big.besselK(nu, x, digits), real.besselK),
    }),
  { soft: true },
)
export const besselK: BesselK = bind(createBesselK)
export const besselKDependencies: Dependencies = { createBesselK }
