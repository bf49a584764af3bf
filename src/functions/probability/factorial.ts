import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { checkLimit } from '../../kernels/budget.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Entrywise } from '../overloads.js'

/** Doubles overflow from here on. */
const OVERFLOW = 171

function exactFactorial(n: number): bigint {
  if (n < 0) throw new Error('Value must be non-negative')
  if (!Number.isInteger(n)) throw new TypeError('Integer expected in function factorial')
  checkLimit('maxDigits', n * Math.log10(n / Math.E))
  const product = (low: number, high: number): bigint => {
    if (low >= high) return BigInt(low)
    const middle = Math.floor((low + high) / 2)
    return product(low, middle) * product(middle + 1, high)
  }
  return product(1, n)
}

export interface Factorial extends Entrywise {
  /**
   * The product of the integers from 1 to `n`: `n!`.
   * @example 5! // 120
   * @see multiply
   */
  (n: number): number
}

export const createFactorial: Factory<'factorial', Factorial> = defineFunction(
  'factorial',
  [],
  (_, { self }) =>
    signatures(
      {
        number: (n) => (n >= OVERFLOW ? Infinity : Number(exactFactorial(n))),
        BigNumber: (n) => n.times(0).plus(String(exactFactorial(n.toNumber()))),
      },
      entrywise(self),
    ),
)
export const factorial: Factorial = bind(createFactorial)
export const factorialDependencies: Dependencies = { createFactorial }
