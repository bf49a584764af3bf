import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/gamma-kin.js'
import * as real from '../../kernels/real/incomplete.js'
import { applyBig } from '../../scalars/big-bridge.js'

export interface Betainc {
  /**
   * The regularised incomplete beta function. NaN unless `a > 0`, `b > 0` and `0 <= x <= 1`.
   * @example betainc(2, 3, 0.5) // 0.6875
   * @see betaFunction, gammainc
   */
  (a: number, b: number, x: number): number
  (a: BigNumber | number, b: BigNumber | number, x: BigNumber | number): BigNumber
}

export const createBetainc: Factory<'betainc', Betainc> = defineFunction(
  'betainc',
  [],
  () =>
    signatures({
      'number, number, number': real.betainc,
      'BigNumber, BigNumber, BigNumber': (...args) =>
        applyBig(args, ([a, b, x], digits) => big.betainc(a, b, x, digits), real.betainc),
    }),
  { soft: true },
)
export const betainc: Betainc = bind(createBetainc)
export const betaincDependencies: Dependencies = { createBetainc }
