import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Complex, Fraction, MathCollection } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { bigLike, wholeLike } from '../../scalars/exact-conversion.js'

export interface Im {
  /**
   * The imaginary part of a number.
   * @example im(2 + 3i) // 3
   * @see re, conj, arg
   */
  (x: number | Complex): number
  (x: bigint): bigint
  <T extends bigint | BigNumber | Fraction | MathCollection>(x: T): T
}

export const createIm: Factory<'im', Im> = defineFunction(
  'im',
  [],
  (_, { self }) =>
    signatures(
      {
        'number | bigint | Fraction': (x) => wholeLike(x, 0n),
        BigNumber: (x) => bigLike(x, 0),
        Complex: (x) => x.im,
      },
      entrywise(self),
    ),
  { kernel: (_) => 0 },
)
export const im: Im = bind(createIm)
export const imDependencies: Dependencies = { createIm }
