/** What the methods that expressions may call would allocate and take, checked before they start. */
import { afford, checkLimit, isMetered, paced, reserve, spend } from '../../kernels/budget.js'
import { isTypedArray, type TypedArray } from '../dispatch/typed-array.js'
import { isBigNumber, isComplex, isFraction, isFunction, isMatrix, isUnit } from '../is.js'
import type { BigNumber, Operation } from '../types.js'
import { priceNumberText, priceOperands, pricePrinting } from './prices.js'

const SEARCHES = new Set('includes indexOf lastIndexOf replace replaceAll split'.split(' '))

/** Formatting one value by a locale. */
const LOCALE_WORK = 30_000

const lengthOf = (x: unknown): number => (typeof x === 'string' ? x.length : 1)

/** Unicode's order of combining marks is restored by insertion, in time by the square of each run of them. */
const reorderingWork = (text: string): number =>
  (text.match(/\p{M}{16,}/gu) ?? []).reduce((work, marks) => work + 5 * marks.length ** 2, 0)

function priceOnString(text: string, name: string, [first, second]: unknown[]): void {
  spend(text.length)
  if (isMetered() && SEARCHES.has(name)) {
    const { length } = String(first)
    afford((Math.max(0, text.length - length) * length) / 2)
  }
  if (isMetered() && (name === 'normalize' || name === 'localeCompare'))
    afford(reorderingWork(text) + reorderingWork(String(first)))
  if (name === 'repeat') reserve(text.length * Number(first))
  if (name === 'padStart' || name === 'padEnd') reserve(Number(first))
  // `$'` in a replacement stands for the rest of the string.
  if (name.startsWith('replace')) {
    const each = lengthOf(second) * (typeof second === 'string' && second.includes('$') ? text.length : 1)
    reserve(each * (name === 'replaceAll' ? text.split(String(first)).length : 1))
  }
}

function priceOnArray(array: unknown[], name: string, [first]: unknown[]): void {
  spend(10 * array.length)
  if (name === 'join' || name === 'toString') pricePrinting(array)
  if (name === 'join') reserve(array.length * lengthOf(first))
  if (isMetered() && name === 'toLocaleString') afford(array.flat(Infinity).length * LOCALE_WORK)
}

/** Its only methods that expressions may call write it as text. */
function priceOnTypedArray(array: TypedArray, name: string): void {
  pricePrinting(array)
  if (isMetered() && name === 'toLocaleString') afford(array.length * LOCALE_WORK)
}

/** `divToInt` works out every digit before the point, whatever the precision. */
function wholeDigits(x: BigNumber, divisor: unknown): number {
  const y: BigNumber = Reflect.construct(x.constructor, [divisor])
  return x.isZero() || y.isZero() ? 0 : x.e - y.e
}

function priceOnScalar(value: unknown, name: string, args: unknown[]): void {
  if (isMetered()) priceOperands([value, ...args])
  if (isUnit(value)) return
  for (const arg of args) if (typeof arg === 'string') priceNumberText(arg)
  if (isComplex(value)) return
  const [first] = args
  if (/^(to|round|ceil|floor)/.test(name) && first !== undefined)
    checkLimit('maxDigits', Math.abs(Number(first)))
  if (!isBigNumber(value)) return
  if (name === 'toFixed') checkLimit('maxDigits', Math.abs(value.e))
  if (name === 'divToInt') checkLimit('maxDigits', wholeDigits(value, first))
}

/** A method of `value` that first checks what it would cost. */
export function priced(value: unknown, name: string, method: Operation): Operation {
  if (typeof value === 'string' || Array.isArray(value)) {
    return (...args) => {
      if (typeof value === 'string') pricePrinting(args)
      if (typeof value === 'string') priceOnString(value, name, args)
      else priceOnArray(value, name, args)
      const [first, ...rest] = args
      const callsBack = isFunction(first) && /^(every|f|map|reduce|some)/.test(name)
      return method.apply(value, callsBack ? [paced(first), ...rest] : args)
    }
  }
  if (isBigNumber(value) || isFraction(value) || isComplex(value) || isUnit(value)) {
    return (...args) => {
      priceOnScalar(value, name, args)
      return method.apply(value, args)
    }
  }
  if (isTypedArray(value) && name !== 'valueOf') priceOnTypedArray(value, name)
  if (name.startsWith('toLocale') && !isMatrix(value)) spend(LOCALE_WORK)
  return method
}
