import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Real } from '../../scalars/literal.js'
import type { OnCollections } from './predicate.js'

interface Narrowing {
  (x: unknown): x is Real | boolean
}

export interface IsNumeric extends OnCollections, Narrowing {
  /**
   * Whether a value is a real number of any type, or a boolean.
   * @example isNumeric(2) // true
   * @example isNumeric("2") // false
   * @see hasNumericValue, isInteger
   */
  (x: MathScalarType | boolean | string | null | undefined): x is Real | boolean
}

export const createIsNumeric: Factory<'isNumeric', IsNumeric> = defineFunction(
  'isNumeric',
  [],
  (_, { self }) =>
    signatures(
      {
        'number | BigNumber | bigint | Fraction | boolean': () => true,
        'Complex | Unit | string | null | undefined | Node': () => false,
      },
      entrywise(self),
    ),
)
export const isNumeric: IsNumeric = bind(createIsNumeric)
export const isNumericDependencies: Dependencies = { createIsNumeric }
