/** What the counting functions have in common: they take integers of any real type, and answer in that type. */

import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import { isBigNumber } from '../../core/is.js'
import type { BigNumber, Fraction } from '../../core/types.js'
import {
  exactQuotient,
  quotientToDecimal,
  quotientToNumber,
  type RisingQuotient,
  workingDigits,
} from '../../kernels/real/counting.js'
import { bigClassOf, bigLike, isWhole, wholeLike, wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'

export interface CountOfOne {
  (n: bigint): bigint
  <T extends BigNumber | Fraction>(n: T): T
}

export interface CountOfTwo {
  (n: bigint, k: bigint): bigint
  (n: BigNumber, k: BigNumber | number): BigNumber
  (n: number, k: BigNumber): BigNumber
  (n: Fraction, k: Fraction | number): Fraction
  (n: number, k: number | BigNumber): number
  (n: number | BigNumber, k: number | BigNumber): number | BigNumber
  (n: Real, k: Real): Real
}

/** The signatures for two reals of one type. */
export const onLikeReals = (fn: (x: Real, y: Real) => unknown): Signatures =>
  signatures({
    'number, number': fn,
    'BigNumber, BigNumber': fn,
    'bigint, bigint': fn,
    'Fraction, Fraction': fn,
  })

export function checkedCount(x: Real, name: string, kind: 'Positive' | 'Non-negative' = 'Positive'): bigint {
  if (!isWhole(x) || Number(x) < 0) throw new TypeError(`${kind} integer value expected in function ${name}`)
  return wholeToBigInt(x)
}

/** Past this length, a BigNumber is quicker to get without the digits that it would drop. */
const EXACT_DIGITS = 5000

export function quotientLike(model: Real, quotient: RisingQuotient): Real {
  if (typeof model === 'number') return quotientToNumber(quotient)
  if (!isBigNumber(model) || workingDigits(quotient) < EXACT_DIGITS)
    return wholeLike(model, exactQuotient(quotient))
  return bigLike(model, quotientToDecimal(quotient, bigClassOf(model).precision)).toSignificantDigits()
}
