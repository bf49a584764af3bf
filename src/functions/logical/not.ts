import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection, MathScalarType, MathType, Unchecked } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import { truthOf } from './truth.js'

export interface Not {
  /**
   * Whether a value is false: zero, NaN, `null` or `undefined`.
   * @example not 0 // true
   * @see and, or
   */
  (x: MathScalarType | boolean | null | undefined): boolean
  (x: MathCollection<unknown>): MathCollection<Unchecked>
  (x: MathType | boolean): boolean | MathCollection<Unchecked>
}

export const createNot: Factory<'not', Not> = defineFunction(
  'not',
  [],
  (_, { self }) =>
    signatures(
      {
        Complex: (z) => !(z.re || z.im),
        'null | undefined | number | BigNumber | bigint | Fraction | Unit': (x) => !truthOf(x),
      },
      entrywise(self),
    ),
  { kernel: (x) => !x },
)
export const not: Not = bind(createNot)
export const notDependencies: Dependencies = { createNot }
