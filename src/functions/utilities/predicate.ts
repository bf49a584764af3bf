import type { Config } from '../../core/config/config.js'
import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type {
  MathArray,
  MathCollection,
  MathScalarType,
  Matrix,
  Operation,
  Unchecked,
} from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { bigLike, isReal } from '../../scalars/exact-conversion.js'
import { realOrder } from '../../scalars/exact-order.js'
import {
  compareBigInts,
  compareBigNumbers,
  compareNumbers,
  compareRatios,
  isRoundOff,
} from '../../scalars/ordering.js'

/** A test of one value, made entry by entry on collections. */
export interface OnCollections {
  (x: Matrix): Matrix
  (x: (MathScalarType | boolean | string | null | undefined)[]): boolean[]
  (x: MathArray<unknown>): MathArray<boolean>
  (x: MathCollection<unknown>): MathCollection<Unchecked>
}

interface OnAnything {
  (x: unknown): boolean
}

export interface Predicate extends OnCollections, OnAnything {}

/** The signatures of a test of the sign, from what it says of a value's order to zero. */
export function signTest(config: Config, self: Operation, verdict: (order: number) => boolean): Signatures {
  return signatures(
    {
      number: (x) => verdict(compareNumbers(x, 0, config)),
      BigNumber: (x) => verdict(compareBigNumbers(x, bigLike(x, 0), config)),
      bigint: (x) => verdict(compareBigInts(x, 0n, config)),
      Fraction: (x) => verdict(compareRatios(x.s * x.n, 0n, x.d, config.tolerance?.Fraction)),
      // The SI value of a small quantity, such as 1 eV, lies below any tolerance.
      Unit: ({ value }) =>
        isReal(value) && !isRoundOff(value, config)
          ? verdict(realOrder(value, 0))
          : value !== null && self(value),
    },
    entrywise(self),
  )
}
