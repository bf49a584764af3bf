import type { BigNumber, Matrix, Unchecked } from '../core/types.js'
import { checkLimit } from '../kernels/budget.js'
import { ROUNDING_MODES, type RoundingMode } from '../kernels/real/rounding-modes.js'
import { isReal } from './exact-conversion.js'

export interface FormatOptions<Count = number | BigNumber> {
  notation?: 'auto' | 'fixed' | 'exponential' | 'engineering' | 'bin' | 'oct' | 'hex'
  /** Digits after the point in `fixed` notation, and significant digits otherwise. */
  precision?: Count
  /** For `bin`, `oct` and `hex`: the number of bits of two's complement. */
  wordSize?: Count
  /** `auto` notation uses an exponent below this one (default -3). */
  lowerExp?: Count
  /** `auto` notation uses an exponent from this one on (default 5). */
  upperExp?: Count
  /** `1/3` or `0.(3)`. */
  fraction?: string
  /** Cuts longer text to this many characters, the last three of which are dots. */
  truncate?: Count
  /** A language tag such as `'de-DE'`, whose digits and separators are used. */
  locale?: string
  /** How digits are dropped, by the names of `Intl.NumberFormat`. */
  roundingMode?: RoundingMode
  /** The units that quantities are written in: the first with the right dimension. */
  preferredUnits?: readonly string[] | Matrix
}

/** Options, a precision, or a function that formats each numeric part. */
export type FormatArgument = FormatOptions | number | BigNumber | ((value: Unchecked) => string)

export type Settings = FormatOptions<number>

const DEFAULTS: Settings = {}

function countOf(name: string, value: unknown): number | undefined {
  if (value === undefined || typeof value === 'number') return value
  if (isReal(value)) return Number(value)
  throw new Error(`Option "${name}" must be a number or BigNumber`)
}

/** Checks the options, and makes plain numbers of their counts. */
export function settingsOf(argument: FormatArgument | undefined): Settings {
  if (argument == null || typeof argument === 'function') return DEFAULTS
  const options: FormatOptions = isReal(argument) ? { precision: Number(argument) } : argument
  const settings: Settings = {
    notation: options.notation,
    fraction: options.fraction,
    locale: options.locale,
    roundingMode: options.roundingMode,
    precision: countOf('precision', options.precision),
    wordSize: countOf('wordSize', options.wordSize),
    lowerExp: countOf('lowerExp', options.lowerExp),
    upperExp: countOf('upperExp', options.upperExp),
    truncate: countOf('truncate', options.truncate),
  }
  const { precision = 0, fraction = 'ratio', roundingMode } = settings
  if (!Number.isInteger(precision) || (precision < 0 && settings.notation !== 'fixed'))
    throw new RangeError(`Option "precision" must be an integer that is not negative (got ${precision})`)
  if (fraction !== 'ratio' && fraction !== 'decimal')
    throw new RangeError('Option "fraction" must be "ratio" or "decimal"')
  if (roundingMode && !ROUNDING_MODES.includes(roundingMode))
    throw new RangeError(`Option "roundingMode" must be one of ${ROUNDING_MODES.join(', ')}`)
  checkLimit('maxDigits', precision)
  return settings
}
