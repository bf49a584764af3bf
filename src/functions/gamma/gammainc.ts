import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/gamma-kin.js'
import * as real from '../../kernels/real/incomplete.js'
import { applyBig } from '../../scalars/big-bridge.js'

export interface Gammainc {
  /**
   * The regularised lower incomplete gamma function P(a, x). NaN unless `a > 0` and `x >= 0`.
   * @example gammainc(2, 1) // 0.26424111765712
   * @see gamma, betainc
   */
  (a: number, x: number): number
  (a: BigNumber | number, x: BigNumber | number): BigNumber
}

export const createGammainc: Factory<'gammainc', Gammainc> = defineFunction(
  'gammainc',
  [],
  () =>
    signatures({
      'number, number': real.gammainc,
      'BigNumber, BigNumber': (...args) =>
        applyBig(args, ([a, x], digits) => big.gammainc(a, x, digits), real.gammainc),
    }),
  { soft: true },
)
export const gammainc: Gammainc = bind(createGammainc)
export const gammaincDependencies: Dependencies = { createGammainc }
