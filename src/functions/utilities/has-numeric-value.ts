import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { createIsNumeric } from './is-numeric.js'
import type { Predicate } from './predicate.js'

export interface HasNumericValue extends Predicate {
  /**
   * Whether a value is numeric, or is a string that holds a number.
   * @example hasNumericValue("2.5") // true
   * @see isNumeric
   */
  (x: MathScalarType | boolean | string | null | undefined): boolean
}

export const createHasNumericValue: Factory<'hasNumericValue', HasNumericValue> = defineFunction(
  'hasNumericValue',
  [createIsNumeric],
  ({ isNumeric }) =>
    signatures({
      boolean: () => true,
      string: (x) => x.trim() !== '' && !Number.isNaN(Number(x)),
      any: (x) => isNumeric(x),
    }),
)
export const hasNumericValue: HasNumericValue = bind(createHasNumericValue)
export const hasNumericValueDependencies: Dependencies = { createHasNumericValue }
