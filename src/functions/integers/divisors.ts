/** What gcd, lcm and xgcd have in common. */

import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type { MathType, Operation } from '../../core/types.js'
import { bezout } from '../../kernels/real/divisibility.js'
import { isWhole, wholeLike, wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import { onLikeReals } from '../combinatorics/counts.js'
import type { Arithmetic } from '../overloads.js'

export interface OfDivisors extends Arithmetic {
  (x: number, y: number, ...more: number[]): number
  <T extends Exclude<MathType, number | bigint>>(x: T, y: T, z: T, ...more: T[]): T
  (x: MathType, y: MathType, z: MathType, ...more: MathType[]): MathType
}

export function checkIntegers(name: string, x: Real, y: Real): void {
  if (!isWhole(x) || !isWhole(y)) throw new Error(`Parameters in function ${name} must be integer numbers`)
}

export function divisorSignatures(
  self: Operation,
  onNumbers: (x: number, y: number) => number,
  onBigInts: (x: bigint, y: bigint) => bigint,
): Signatures {
  return signatures({
    'number, number': (x, y) => {
      checkIntegers(self.name, x, y)
      return onNumbers(x, y)
    },
    'BigNumber, BigNumber': (x, y) => {
      checkIntegers(self.name, x, y)
      return wholeLike(x, onBigInts(wholeToBigInt(x), wholeToBigInt(y)))
    },
    'bigint, bigint': onBigInts,
    'number | BigNumber | bigint | Fraction | Array | Matrix, number | BigNumber | bigint | Fraction | Array | Matrix, ...number | BigNumber | bigint | Fraction | Array | Matrix':
      (x, y, more) => more.reduce<unknown>((result, next) => self(result, next), self(x, y)),
  })
}

/** The signatures of xgcd. `contain` wraps the divisor and its two coefficients. */
export function bezoutSignatures(self: Operation, contain: (terms: Real[]) => unknown): Signatures {
  const asBigInt = (x: number): bigint => {
    checkIntegers('xgcd', x, x)
    return BigInt(x)
  }
  const extended = (x: Real, y: Real): unknown => {
    checkIntegers('xgcd', x, y)
    const terms = bezout(wholeToBigInt(x), wholeToBigInt(y))
    const isNegated = terms[0] < 0n
    return contain(
      terms.map((term) =>
        typeof x === 'number' ? Number(term) * (isNegated ? -1 : 1) : wholeLike(x, isNegated ? -term : term),
      ),
    )
  }
  return signatures(
    { 'number, bigint': (x, y) => self(asBigInt(x), y), 'bigint, number': (x, y) => self(x, asBigInt(y)) },
    onLikeReals(extended),
  )
}
