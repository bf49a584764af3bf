import { isBigNumber, isComplex, isFraction, isFunction } from '../core/is.js'
import type { BigNumber, Complex, Fraction } from '../core/types.js'
import { type NotationOptions, renotate } from './notation.js'

export interface FormatOptions extends NotationOptions {
  /** `1/3` or `0.(3)`. */
  fraction?: 'ratio' | 'decimal'
  /** Cuts longer text to this many characters, the last three of which are dots. */
  truncate?: number
}

/** Options, a precision, or a function that formats each numeric part. */
export type FormatArgument = FormatOptions | number | BigNumber | ((value: never) => string)

function optionsOf(argument: FormatArgument | undefined): FormatOptions {
  if (typeof argument === 'number') return { precision: argument }
  if (isBigNumber(argument)) return { precision: argument.toNumber() }
  return typeof argument === 'object' ? argument : {}
}

export function formatReal(x: number | BigNumber, argument?: FormatArgument): string {
  return isFunction(argument) ? String(argument(x)) : renotate(x.toExponential(), optionsOf(argument))
}

/** A part that is too small to show among the significant digits of the other is left out. */
export function formatComplex({ re, im }: Complex, argument?: FormatArgument): string {
  const { precision, notation } = optionsOf(argument)
  const negligible = precision === undefined || notation === 'fixed' ? 0 : 10 ** -precision
  if (im === 0 || Math.abs(im / re) < negligible) return formatReal(re, argument)
  const imaginary = Math.abs(im) === 1 ? 'i' : `${formatReal(Math.abs(im), argument)}i`
  if (re === 0 || Math.abs(re / im) < negligible) return im < 0 ? `-${imaginary}` : imaginary
  return `${formatReal(re, argument)} ${im < 0 ? '-' : '+'} ${imaginary}`
}

function formatFraction(x: Fraction, argument?: FormatArgument): string {
  return optionsOf(argument).fraction === 'decimal' ? x.toString() : `${x.s * x.n}/${x.d}`
}

function formatWhole(x: unknown, argument?: FormatArgument): string {
  if (typeof x === 'number' || isBigNumber(x)) return formatReal(x, argument)
  if (typeof x === 'string') return JSON.stringify(x)
  if (typeof x === 'function') return 'syntax' in x ? String(x.syntax) : 'function'
  if (typeof x !== 'object' || x === null) return String(x)
  if (isComplex(x)) return formatComplex(x, argument)
  if (isFraction(x)) return formatFraction(x, argument)
  if (Array.isArray(x)) return `[${x.map((entry) => formatWhole(entry, argument)).join(', ')}]`
  if ('format' in x && isFunction(x.format)) return String(x.format(argument))
  if (isFunction(x.toString) && x.toString() !== '[object Object]')
    return String(Reflect.apply(x.toString, x, [argument]))
  const entries = Object.entries(x).map(
    ([key, value]) => `${JSON.stringify(key)}: ${formatWhole(value, argument)}`,
  )
  return `{${entries.join(', ')}}`
}

/** Any value as text, with the options applied to each number in it. */
export function formatValue(x: unknown, argument?: FormatArgument): string {
  const text = formatWhole(x, argument)
  const { truncate = Infinity } = optionsOf(argument)
  return text.length > truncate ? `${text.slice(0, truncate - 3)}...` : text
}
