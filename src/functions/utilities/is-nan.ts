import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathScalarType } from '../../core/types.js'
import { entrywise } from '../../matrices/entrywise.js'
import type { Predicate } from './predicate.js'

export interface IsNaN extends Predicate {
  /**
   * Whether a value is NaN, the result of an undefined operation.
   * @example isNaN(0 / 0) // true
   * @see isFinite, isNumeric
   */
  (x: MathScalarType | boolean | string): boolean
}

export const createIsNaN: Factory<'isNaN', IsNaN> = defineFunction(
  'isNaN',
  [],
  (_, { self }) =>
    signatures(
      {
        number: Number.isNaN,
        'BigNumber | Complex': (x) => x.isNaN(),
        'bigint | Fraction': () => false,
        Unit: (x) => x.value !== null && self(x.value),
      },
      entrywise(self),
    ),
  { kernel: Number.isNaN },
)
// biome-ignore lint/suspicious/noShadowRestrictedNames: the public name
export const isNaN: IsNaN = bind(createIsNaN)
export const isNaNDependencies: Dependencies = { createIsNaN }
