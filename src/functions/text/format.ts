import type { Config } from '../../core/config/config.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isBigNumber, isFunction } from '../../core/is.js'
import { type FormatArgument, formatValue } from '../../scalars/format.js'

/** The options, with the instance's `roundingMode` unless they have their own. */
function withMode(argument: FormatArgument, { roundingMode }: Config): FormatArgument {
  if (!roundingMode || typeof argument === 'function') return argument
  if (typeof argument === 'number' || isBigNumber(argument)) return { precision: argument, roundingMode }
  return { ...argument, roundingMode: argument.roundingMode ?? roundingMode }
}

export interface Format {
  /**
   * Writes any value as text. The second argument is a number of significant digits, an object of options, or a function that writes each number.
   * @example format(pi, 3) // "3.14"
   * @example format(1234.5, { notation: "engineering" }) // "1.2345e+3"
   * @see number
   */
  (value: unknown, options?: FormatArgument): string
}

export const createFormat: Factory<'format', Format> = defineFunction('format', [], (_, { config }) =>
  signatures({
    any: formatValue,
    'any, Object | function | number | BigNumber': (x, options) =>
      // As in mathjs, what a callback makes of a single number is the result, whatever its type.
      isFunction(options) && (typeof x === 'number' || isBigNumber(x))
        ? options(x)
        : formatValue(x, withMode(options as FormatArgument, config)),
  }),
)
export const format: Format = bind(createFormat)
export const formatDependencies: Dependencies = { createFormat }
