import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/typed-function.js'
import type { Operation } from '../../core/types.js'
import { checkLimit } from '../../kernels/budget.js'
import { pairwise } from '../../matrices/entrywise.js'

type NumberOperator = (x: number, y: number) => number

/** Leaves operands that are not integers to the signatures, which refuse them. */
export function integerKernel(operator: NumberOperator): NumberOperator {
  return (x, y) => (Number.isInteger(x) && Number.isInteger(y) ? operator(x, y) : Number.NaN)
}

/** The signatures of a bitwise operator: 32 bits wide on numbers, and unbounded on the other types. */
export function integerOperator(
  self: Operation,
  onNumbers: NumberOperator,
  onBigInts?: (x: bigint, y: bigint) => bigint,
): Signatures {
  const check = (areIntegers: boolean): void => {
    if (!areIntegers) throw new Error(`Integers expected in function ${self.name}`)
  }
  const unbounded =
    onBigInts &&
    signatures({
      'bigint, bigint': onBigInts,
      'BigNumber, BigNumber': (x, y) => {
        check(x.isInteger() && y.isInteger())
        checkLimit('maxDigits', Math.max(x.e, y.e))
        return x.times(0).plus(String(onBigInts(BigInt(x.toFixed()), BigInt(y.toFixed()))))
      },
    })
  return signatures(
    {
      'number, number': (x, y) => {
        check(Number.isInteger(x) && Number.isInteger(y))
        return onNumbers(x, y)
      },
    },
    unbounded ?? {},
    pairwise(self),
  )
}
