import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import * as real from '../../kernels/real/gamma.js'

export interface BetaFunction {
  /**
   * The beta function, `gamma(a) * gamma(b) / gamma(a + b)`, also where those overflow.
   * @example betaFunction(2, 3) // 0.083333333333333
   * @see gamma, betainc
   */
  (a: number, b: number): number
}

export const createBetaFunction: Factory<'betaFunction', BetaFunction> = defineFunction(
  'betaFunction',
  [],
  () => signatures({ 'number, number': real.beta }),
  { soft: true },
)
export const betaFunction: BetaFunction = bind(createBetaFunction)
export const betaFunctionDependencies: Dependencies = { createBetaFunction }
