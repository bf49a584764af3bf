import type { NumberType } from '../../core/config/config.js'
import { NUMBER_OPTIONS } from '../../core/config/config-options.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { asText } from '../../core/guard/prices.js'
import { typeName } from '../../core/type-name.js'
import type { BigNumber, Fraction } from '../../core/types.js'
import { isReal } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'
import { createNumber } from './number.js'

export interface Numeric {
  /**
   * Converts a string or a real number to the named type, which is `'number'` by default.
   * @example numeric("0.25", "Fraction") // 1/4
   * @see number, bignumber, fraction, bigint
   */
  (x: Real | string, type?: 'number'): number
  (x: Real | string, type: 'BigNumber'): BigNumber
  (x: Real | string, type: 'bigint'): bigint
  (x: Real | string, type: 'Fraction'): Fraction
  (x: Real | string, type: NumberType): Real
}

export const createNumeric: Factory<'numeric', Numeric> = defineFunction(
  'numeric',
  [createNumber],
  ({ number }, { registry }) => {
    const convert = (x: unknown, type = 'number'): unknown => {
      if (!isReal(x) && typeof x !== 'string')
        throw new TypeError(
          `Cannot convert ${asText(x)} of type "${typeName(x)}"; valid input types are string, number, BigNumber, Fraction`,
        )
      if (!NUMBER_OPTIONS.includes(type))
        throw new TypeError(
          `Cannot convert ${x} to type "${type}"; valid output types are ${NUMBER_OPTIONS.join(', ')}`,
        )
      if (type === typeName(x)) return x
      // The other converters are looked up late, so that this function bundles no class.
      return type === 'number' ? number(x) : registry.operation(type.toLowerCase())(x)
    }
    return signatures({
      '': () => convert(undefined),
      any: (x) => convert(x),
      'any, string | undefined': convert,
      'any, any, ...any': () => {
        throw new SyntaxError('numeric() takes one or two arguments')
      },
    })
  },
)
export const numeric: Numeric = bind(createNumeric)
export const numericDependencies: Dependencies = { createNumeric }
