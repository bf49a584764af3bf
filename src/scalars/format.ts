import { pricePrinting } from '../core/guard/prices.js'
import { hasOwn } from '../core/has-own.js'
import { isBigNumber, isComplex, isFraction, isFunction, isObject } from '../core/is.js'
import type { BigNumber, Complex, Fraction } from '../core/types.js'
import { spend } from '../kernels/budget.js'
import { itemAt } from '../kernels/lists.js'
import { type FormatArgument, type Settings, settingsOf } from './format-options.js'
import { localize } from './locale.js'
import { digitsOfWhole, numberText, unsigned } from './notation.js'
import { formatRadix, isRadix } from './radix.js'

export type { FormatArgument, FormatOptions } from './format-options.js'

const FORMAT_WORK = 200

/** A BigNumber rounds itself, since a program may have chosen its rule for ties. */
function rounded(x: BigNumber, { notation, precision, roundingMode }: Settings): BigNumber {
  if (roundingMode || precision === undefined) return x
  if (notation === 'fixed') return precision < x.decimalPlaces() ? x.toDecimalPlaces(precision) : x
  return precision && precision < x.sd() ? x.toSignificantDigits(precision) : x
}

function bigText(x: BigNumber, settings: Settings): string {
  if (!x.isFinite()) return x.toString()
  const { d: words, e } = rounded(x, settings)
  let whole = String(words[0])
  for (let i = 1; i < words.length; i++) whole += String(words[i]).padStart(7, '0')
  const sign = x.isNegative() && !x.isZero() ? '-' : ''
  return sign + unsigned(digitsOfWhole(whole, e + 1 - whole.length), sign, settings)
}

const inLocale = (text: string, { locale }: Settings): string =>
  locale === undefined ? text : localize(text, locale)

function decimal(x: number | bigint | BigNumber, settings: Settings): string {
  if (typeof x === 'number') return numberText(x, settings)
  if (typeof x === 'object') return bigText(x, settings)
  // A bigint keeps all of its digits, unless a notation is asked for.
  if ((settings.notation ?? 'auto') === 'auto') return String(x)
  const sign = x < 0n ? '-' : ''
  return sign + unsigned(digitsOfWhole(String(sign ? -x : x), 0), sign, settings)
}

/** `write` is a parameter, so that a bundle with Complex alone holds no code for the other types. */
function real<Value extends number | bigint | BigNumber>(
  x: Value,
  argument: FormatArgument | undefined,
  settings: Settings,
  write: (x: Value, settings: Settings) => string,
): string {
  if (isFunction(argument) && typeof x !== 'bigint') return String(argument(x))
  if (isRadix(settings.notation)) {
    const hasDigits = typeof x === 'object' ? x.isFinite() : typeof x === 'bigint' || Number.isFinite(x)
    return hasDigits ? formatRadix(x, settings.notation, settings.wordSize) : String(x)
  }
  return inLocale(write(x, settings), settings)
}

export function formatReal(x: number | bigint | BigNumber, argument?: FormatArgument): string {
  return real(x, argument, settingsOf(argument), decimal)
}

/** A part that is too small to show among the significant digits of the other is left out. */
export function formatComplex({ re, im }: Complex, argument?: FormatArgument): string {
  const settings = settingsOf(argument)
  const { precision, notation } = settings
  const negligible = precision === undefined || notation === 'fixed' ? 0 : 10 ** -precision
  const part = (x: number): string => real(x, argument, settings, numberText)
  if (im === 0 || Math.abs(im / re) < negligible) return part(re)
  const imaginary = Math.abs(im) === 1 ? 'i' : `${part(Math.abs(im))}i`
  const minus = inLocale('-', settings)
  if (re === 0 || Math.abs(re / im) < negligible) return im < 0 ? minus + imaginary : imaginary
  return `${part(re)} ${im < 0 ? minus : '+'} ${imaginary}`
}

function formatFraction(x: Fraction, settings: Settings): string {
  if (settings.fraction === 'decimal') return inLocale(x.toString(), settings)
  return `${inLocale(String(x.s * x.n), settings)}/${inLocale(String(x.d), settings)}`
}

function formatObject(x: object, argument: FormatArgument | undefined, settings: Settings): string {
  if (Array.isArray(x)) {
    let text = ''
    for (let i = 0; i < x.length; i++) text += (i ? ', ' : '') + whole(itemAt(x, i), argument, settings)
    return `[${text}]`
  }
  if (isComplex(x)) return formatComplex(x, argument)
  if (isFraction(x)) return formatFraction(x, settings)
  if ('format' in x && isFunction(x.format)) return String(x.format(argument))
  if (isFunction(x.toString) && (isObject(x) ? hasOwn(x, 'toString') : x.toString() !== '[object Object]')) {
    return String(Reflect.apply(x.toString, x, [argument]))
  }
  return `{${Object.entries(x)
    .map(([key, value]) => `${JSON.stringify(key)}: ${whole(value, argument, settings)}`)
    .join(', ')}}`
}

function whole(x: unknown, argument: FormatArgument | undefined, settings: Settings): string {
  spend(FORMAT_WORK)
  if (typeof x !== 'number' && !Array.isArray(x)) pricePrinting(x)
  if (typeof x === 'number' || typeof x === 'bigint' || isBigNumber(x))
    return real(x, argument, settings, decimal)
  if (typeof x === 'string') return JSON.stringify(x)
  if (typeof x === 'function') return 'syntax' in x ? String(x.syntax) : 'function'
  return typeof x === 'object' && x !== null ? formatObject(x, argument, settings) : String(x)
}

/** Any value as text, with the options applied to each number in it. */
export function formatValue(x: unknown, argument?: FormatArgument): string {
  const settings = settingsOf(argument)
  const text = whole(x, argument, settings)
  const { truncate = Infinity } = settings
  return text.length > truncate ? `${text.slice(0, Math.max(truncate - 3, 0))}...` : text
}
