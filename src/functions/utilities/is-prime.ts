import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isPrimeBigInt, isPrimeNumber } from '../../kernels/real/primality.js'
import { entrywise } from '../../matrices/entrywise.js'
import { isWhole, wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import type { Predicate } from './predicate.js'

export interface IsPrime extends Predicate {
  /**
   * Whether a value is a prime. The answer is proven below 2^64, and no wrong one is known above.
   * @example isPrime(9007199254740881) // true
   * @see gcd, isInteger
   */
  (x: Real | boolean | string): boolean
}

export const createIsPrime: Factory<'isPrime', IsPrime> = defineFunction(
  'isPrime',
  [],
  (_, { self }) =>
    signatures(
      {
        number: isPrimeNumber,
        bigint: isPrimeBigInt,
        'BigNumber | Fraction': (x) => isWhole(x) && isPrimeBigInt(wholeToBigInt(x)),
      },
      entrywise(self),
    ),
  { kernel: isPrimeNumber },
)
export const isPrime: IsPrime = bind(createIsPrime)
export const isPrimeDependencies: Dependencies = { createIsPrime }
