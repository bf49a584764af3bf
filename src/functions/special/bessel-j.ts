import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/bessel.js'
import * as real from '../../kernels/real/bessel.js'
import { applyBig } from '../../scalars/big-bridge.js'

export interface BesselJ {
  /**
   * The Bessel function of the first kind, of real order `nu`. NaN for a negative `x`, unless the order is an integer.
   * @example besselJ(0, 1) // 0.76519768655797
   * @see besselY
   */
  (nu: number, x: number): number
  (nu: BigNumber | number, x: BigNumber | number): BigNumber
}

export const createBesselJ: Factory<'besselJ', BesselJ> = defineFunction(
  'besselJ',
  [],
  () =>
    signatures({
      'number, number': real.besselJ,
      'BigNumber, BigNumber': (...args) =>
        applyBig(args, ([nu, x], digits) => big.besselJ(nu, x, digits), real.besselJ),
    }),
  { soft: true },
)
export const besselJ: BesselJ = bind(createBesselJ)
export const besselJDependencies: Dependencies = { createBesselJ }
