import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import { isBigNumber, isComplex, isFraction, isUnit } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { BigNumber, Operation } from '../../core/types.js'
import { type PairwiseOptions, pairwise } from '../../matrices/entrywise.js'

const isTrueBig = (x: BigNumber): boolean => !x.isZero() && !x.isNaN()

/** Whether a scalar counts as true: it does unless it is zero, NaN, empty or absent. */
export function truthOf(x: unknown): boolean {
  if (typeof x !== 'object' || x === null) return !!x
  if (isBigNumber(x)) return isTrueBig(x)
  if (isComplex(x)) return !!(x.re || x.im)
  if (isFraction(x)) return x.n !== 0n
  if (isUnit(x)) return truthOf(x.value)
  throw new TypeError(`Unsupported type of condition "${typeName(x)}"`)
}

/** The signatures of a logical operator, from its truth table. */
export function logicalOperator(
  self: Operation,
  table: (x: boolean, y: boolean) => boolean,
  sparse?: PairwiseOptions['sparse'],
): Signatures {
  const apply = (x: unknown, y: unknown): boolean => table(truthOf(x), truthOf(y))
  return signatures(
    {
      'number, number': apply,
      'Complex, Complex': (x, y) => table(!!(x.re || x.im), !!(y.re || y.im)),
      'BigNumber, BigNumber': (x, y) => table(isTrueBig(x), isTrueBig(y)),
      'bigint, bigint': (x, y) => table(x !== 0n, y !== 0n),
      'Fraction, Fraction': apply,
      'Unit, Unit': (x, y) => apply(x.value, y.value),
    },
    pairwise(self, { sparse }),
  )
}
