import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import { isBigNumber } from '../../core/is.js'
import type { BigNumber, Fraction, Operation } from '../../core/types.js'
import { log2Of } from '../../kernels/big/integer.js'
import { checkLimit } from '../../kernels/budget.js'
import { type PairwiseOptions, pairwise } from '../../matrices/entrywise.js'
import { bigLike, fractionLike, isWhole, wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'

type NumberOperator = (x: number, y: number) => number

/** Leaves operands that are not integers to the signatures, which refuse them. */
export function integerKernel(operator: NumberOperator): NumberOperator {
  return (x, y) => (Number.isInteger(x) && Number.isInteger(y) ? operator(x, y) : Number.NaN)
}

/** The shifts of mathjs refuse other scalars at once, and so name the first argument in their errors. */
const withRealScalars = (lifted: Signatures): Signatures =>
  Object.fromEntries(
    Object.entries(lifted).map(([key, fn]) => [
      key.replace('any', 'number | BigNumber | bigint | Fraction'),
      fn,
    ]),
  )

function checkIntegers(self: Operation, x: Real, y: Real): void {
  if (!isWhole(x) || !isWhole(y)) throw new Error(`Integers expected in function ${self.name}`)
}

/** The signatures of a bitwise operator: 32 bits wide on numbers, and unbounded on the other types. */
export function integerOperator(
  self: Operation,
  onNumbers: NumberOperator,
  onBigInts?: (x: bigint, y: bigint) => bigint,
  sparse?: PairwiseOptions['sparse'],
): Signatures {
  const onObjects = (x: BigNumber | Fraction, y: Real): Real => {
    checkIntegers(self, x, y)
    const result = onBigInts?.(wholeToBigInt(x), wholeToBigInt(y)) ?? BigInt(onNumbers(Number(x), Number(y)))
    return isBigNumber(x) ? bigLike(x, result) : fractionLike(x, result)
  }
  const lifted = pairwise(self, { sparse, scalarDecides: /Xor|Shift/.test(self.name) ? 'either' : undefined })
  return signatures(
    {
      'number, number': (x, y) => {
        checkIntegers(self, x, y)
        return onNumbers(x, y)
      },
      'Fraction, Fraction': onObjects,
    },
    onBigInts ? signatures({ 'bigint, bigint': onBigInts, 'BigNumber, BigNumber': onObjects }) : {},
    sparse === 'left' ? withRealScalars(lifted) : lifted,
  )
}

/** The signatures of a shift to the left, for `direction` 1, or to the right, for -1. */
export function shiftOperator(self: Operation, onNumbers: NumberOperator, direction: 1 | -1): Signatures {
  const onBigInts = (x: bigint, y: bigint): bigint => {
    if (x) checkLimit('maxDigits', (log2Of(x) + direction * Number(y)) * Math.log10(2))
    return x && x << (BigInt(direction) * y)
  }
  const onBigNumbers = (x: BigNumber, y: BigNumber): BigNumber => {
    checkIntegers(self, x.isFinite() ? x : 0, y.isFinite() ? y : 0)
    if (
      x.isNaN() ||
      y.isNaN() ||
      (y.s < 0 && !y.isZero()) ||
      (!x.isFinite() && !y.isFinite() && (direction > 0 || x.gt(0)))
    )
      return bigLike(x, Number.NaN)
    if (x.isZero() || y.isZero()) return x
    if (direction > 0) return x.times(y.lt(53) ? 2 ** y.d[0] : bigLike(x, 2).pow(y))
    if (!y.isFinite()) return bigLike(x, x.isNegative() ? -1 : 0)
    return x.isFinite() ? bigLike(x, onBigInts(wholeToBigInt(x), wholeToBigInt(y))) : x
  }
  return signatures(
    { 'BigNumber, BigNumber': onBigNumbers },
    integerOperator(self, onNumbers, onBigInts, 'left'),
  )
}
