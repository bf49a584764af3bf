import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { entrywise } from '../../matrices/entrywise.js'
import { complexLike } from '../../scalars/exact-conversion.js'
import type { Entrywise } from '../overloads.js'

export interface Conj extends Entrywise {
  /**
   * The complex conjugate: the same real part, and the opposite imaginary part.
   * @example conj(2 + 3i) // 2 - 3i
   * @see re, im, arg
   */
  (x: number): number
}

export const createConj: Factory<'conj', Conj> = defineFunction(
  'conj',
  [],
  (_, { self }) =>
    signatures(
      {
        'number | BigNumber | bigint | Fraction': (x) => x,
        Complex: (x) => complexLike(x, x.re, -x.im),
        Unit: (x) => x._withValue(x.value && self(x.value)),
      },
      entrywise(self),
    ),
  { kernel: (x) => x },
)
export const conj: Conj = bind(createConj)
export const conjDependencies: Dependencies = { createConj }
