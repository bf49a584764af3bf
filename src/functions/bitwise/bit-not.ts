import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { entrywise } from '../../matrices/entrywise.js'
import { bigLike, isWhole, wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Entrywise } from '../overloads.js'

function refuse(): never {
  throw new Error('Integer expected in function bitNot')
}

export interface BitNot extends Entrywise {
  /**
   * Inverts the bits of an integer: `~x`.
   * @example ~5 // -6
   * @see bitAnd, bitOr
   */
  (x: number): number
}

export const createBitNot: Factory<'bitNot', BitNot> = defineFunction('bitNot', [], (_, { self }) =>
  signatures(
    {
      number: (x) => (Number.isInteger(x) ? ~x : refuse()),
      BigNumber: (x) => (x.isInteger() ? bigLike(x, ~wholeToBigInt(x)) : refuse()),
      bigint: (x) => ~x,
      Fraction: (x) => (isWhole(x) ? x.neg().sub(1) : refuse()),
    },
    entrywise(self),
  ),
)
export const bitNot: BitNot = bind(createBitNot)
export const bitNotDependencies: Dependencies = { createBitNot }
