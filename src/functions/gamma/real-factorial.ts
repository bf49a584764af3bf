/** The factorial of numbers and bigints, with its argument check. */
import { exactFactorial } from '../../kernels/big/integer.js'
import { factorial } from '../../kernels/real/gamma.js'

export function refuseNegative(): never {
  throw new Error('Value must be non-negative')
}

export const factorialOfNumber = (n: number): number => (n < 0 ? refuseNegative() : factorial(n))

export const factorialOfBigInt = (n: bigint): bigint =>
  n < 0n ? refuseNegative() : exactFactorial(Number(n))
