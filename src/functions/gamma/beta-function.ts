import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber } from '../../core/types.js'
import * as big from '../../kernels/big/gamma-kin.js'
import { spend } from '../../kernels/budget.js'
import * as real from '../../kernels/real/gamma.js'
import { applyBig } from '../../scalars/big-bridge.js'
import { multiplyFractions } from '../../scalars/exact-product.js'
import type { Fraction } from '../../scalars/fraction.js'
import { fractionLike } from '../../scalars/fraction-math.js'

/** Beyond this many factors, the reduction of the ratio at each step takes seconds. */
const MOST_FACTORS = 500n

/** B(a, n) = (n - 1)! / (a (a + 1) … (a + n - 1)), where one argument is a whole n and the other is positive. */
function exactBeta(x: Fraction, y: Fraction): Fraction | undefined {
  const [n, a] = x.d === 1n && (y.d > 1n || x.lt(y)) ? [x, y] : [y, x]
  if (n.d > 1n || n.n > MOST_FACTORS || !n.gt(0) || !a.gt(0)) return undefined
  let result = a.inverse()
  for (let k = 1n; k < n.n; k++) {
    spend(100)
    result = multiplyFractions(result, fractionLike(a, k * a.d, a.n + k * a.d))
  }
  return result
}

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
      'Fraction, Fraction': (a, b) => exactBeta(a, b) ?? real.beta(a.valueOf(), b.valueOf()),
      'number, Fraction': (a, b) => real.beta(a, b.valueOf()),
      'Fraction, number': (a, b) => real.beta(a.valueOf(), b),
      'BigNumber, BigNumber': (...args) =>
        applyBig(args, ([a, b], digits) => big.beta(a, b, digits), real.beta),
    }),
  { soft: true },
)
export const betaFunction: BetaFunction = bind(createBetaFunction)
export const betaFunctionDependencies: Dependencies = { createBetaFunction }
