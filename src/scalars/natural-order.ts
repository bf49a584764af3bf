/** An order on values of all types. */
import { isCollection, isComplex, isMatrix, isObject, isUnit } from '../core/is.js'
import { typeName } from '../core/type-name.js'
import { spend } from '../kernels/budget.js'
import { isReal } from './exact-conversion.js'
import { type Comparator, primitiveOrder, realOrder } from './exact-order.js'
import type { Real } from './literal.js'

const NUMERAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i

function lexicalOrder<T>(x: readonly T[], y: readonly T[], order: (x: T, y: T) => number): number {
  const shared = Math.min(x.length, y.length)
  spend(shared)
  for (let i = 0; i < shared; i++) {
    const verdict = order(x[i], y[i])
    if (verdict) return verdict
  }
  return Math.sign(x.length - y.length)
}

/** Beside a collection, any other value counts as a list of one. */
const asList = (x: unknown): unknown[] => (Array.isArray(x) ? x : isMatrix(x) ? x.valueOf() : [x])

const chunksOf = (text: string): string[] => (NUMERAL.test(text) ? [text] : (text.match(/\d+|\D+/g) ?? []))

function chunkOrder(x: string, y: string): number {
  const [isLeftNumeral, isRightNumeral] = [NUMERAL.test(x), NUMERAL.test(y)]
  if (isLeftNumeral && isRightNumeral) return primitiveOrder(Number(x), Number(y))
  return +isRightNumeral - +isLeftNumeral || primitiveOrder(x, y)
}

/** Runs of digits count by their value, so that `'a2'` comes before `'a10'`. */
function textOrder(x: string, y: string): number {
  return x === y ? 0 : lexicalOrder(chunksOf(x), chunksOf(y), chunkOrder) || primitiveOrder(x, y)
}

/** Orders reals by `orderOfReals` with NaN last, collections by their entries, and unlike types by name. */
export function naturalComparator(orderOfReals: (x: Real, y: Real) => number = realOrder): Comparator {
  const sameTypeOrder: Comparator = (x, y) => {
    if (typeof x === 'boolean' || x == null) return x === y ? 0 : Number(x) - Number(y)
    if (isComplex(x) && isComplex(y)) return primitiveOrder(x.re, y.re) || primitiveOrder(x.im, y.im) || 0
    if (isUnit(x) && isUnit(y)) {
      return x.equalBase(y) ? order(...x._comparands(y)) : textOrder(x.formatUnits(), y.formatUnits())
    }
    if (isObject(x) && isObject(y)) {
      const [left, right] = [x, y].map((object) => Object.keys(object).sort(textOrder))
      return lexicalOrder(left, right, textOrder) || lexicalOrder(left, right, (key) => order(x[key], y[key]))
    }
    throw new TypeError(`Unsupported type of value "${typeName(x)}"`)
  }
  const byValue = (x: unknown, y: unknown): number | undefined => {
    if (isCollection(x) || isCollection(y)) return lexicalOrder(asList(x), asList(y), order)
    if (!isReal(x) || !isReal(y)) return undefined
    const verdict = orderOfReals(x, y)
    return Number.isNaN(verdict) ? +Number.isNaN(Number(x)) - +Number.isNaN(Number(y)) : verdict
  }
  const order: Comparator = (x, y) => {
    if (typeof x === 'string' && typeof y === 'string') return textOrder(x, y)
    const verdict = byValue(x, y)
    if (verdict) return verdict
    const [left, right] = [typeName(x), typeName(y)]
    return left === right ? (verdict ?? sameTypeOrder(x, y)) : primitiveOrder(left, right)
  }
  return order
}
