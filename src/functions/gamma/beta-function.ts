import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/gamma-kin.js'
import * as real from '../../kernels/real/gamma.js'
import { applyBig } from '../../scalars/big-bridge.js'

export interface BetaFunction {
  /**
   * The beta function, `gamma(a) * gamma(b) / gamma(a + b)`, also where those overflow.
   * @example betaFunction(2, 3) // 0.083333333333333
   * @see gamma, betainc
   */
  (a: number, b: number): number
  (a: BigNumber | number, b: BigNumber | number): BigNumber
}

export const createBetaFunction: Factory<'betaFunction', BetaFunction> = defineFunction(
  'betaFunction',
  [],
  () =>
    signatures({
      'number, number': real.beta,
      'BigNumber, BigNumber': (...args) =>
        applyBig(args, ([a, b], digits) => big.beta(a, b, digits), real.beta),
    }),
  { soft: true },
)
export const betaFunction: BetaFunction = bind(createBetaFunction)
export const betaFunctionDependencies: Dependencies = { createBetaFunction }
