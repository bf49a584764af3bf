import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import * as big from '../../kernels/big/gamma.js'
import * as real from '../../kernels/real/gamma.js'
import { entrywise } from '../../matrices/entrywise.js'
import { onBigNumber } from '../../scalars/big-bridge.js'
import type { Entrywise } from '../overloads.js'
import { factorialOfBigInt, factorialOfNumber, refuseNegative } from './real-factorial.js'

const bigFactorial = onBigNumber(big.factorial, real.factorial)

export interface Factorial extends Entrywise {
  /**
   * The product of the integers from 1 to `n`, written `n!`, and `gamma(n + 1)` between the integers.
   * Exact for a bigint or a whole Fraction. Works entry by entry on collections.
   * @example 5! // 120
   * @example 0.5! // 0.88622692545276
   * @see gamma
   */
  (n: number): number
}

export const createFactorial: Factory<'factorial', Factorial> = defineFunction(
  'factorial',
  [],
  (_, { registry, self }) =>
    signatures(
      {
        number: factorialOfNumber,
        BigNumber: (n) => (n.isNeg() && !n.isZero() ? refuseNegative() : bigFactorial(n)),
        bigint: factorialOfBigInt,
        Fraction: (n) =>
          n.d === 1n ? registry.require('Fraction').from(self(n.s * n.n) as bigint) : self(n.valueOf()),
      },
      entrywise(self),
    ),
  { kernel: real.factorial },
)
export const factorial: Factorial = bind(createFactorial)
export const factorialDependencies: Dependencies = { createFactorial }
