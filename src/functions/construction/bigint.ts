import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { checked, integer } from '../../core/json-fields.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { wholeToBigInt } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'

export interface ToBigInt {
  /**
   * Converts to a bigint. A value that is no integer is rounded to the nearest one.
   * @example bigint("9007199254740993") // 9007199254740993
   * @see number, bignumber
   */
  (x?: Real | string | boolean | null): bigint
  (x: Matrix): Matrix
  (x: MathArray<unknown>): MathArray<bigint>
  (x: MathCollection<unknown>): MathCollection
}

export const createBigint: Factory<'bigint', ToBigInt> = defineFunction(
  'bigint',
  [],
  (_, { self }) =>
    signatures(
      {
        '': () => 0n,
        null: () => 0n,
        bigint: (x) => x,
        number: (x) => BigInt(Math.sign(x) * Math.round(Math.abs(x))),
        BigNumber: (x) => wholeToBigInt(x.round()),
        Fraction: (x) => (x.s * (2n * x.n + x.d)) / (2n * x.d),
        'string | boolean': (x) => BigInt(x),
      },
      entrywise(self),
    ),
  {
    statics: {
      fromJSON: (json: { value: string }): bigint =>
        BigInt(checked('bigint', json, { value: integer }).value),
    },
  },
)
export const bigint: ToBigInt = bind(createBigint)
export const bigintDependencies: Dependencies = { createBigint }
