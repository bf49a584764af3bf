/**
 * What `mathwright/lite` has: the kernels of `mathwright/number`, without the dispatch that other types need.
 * A test holds each to its namesake there.
 */
import { defaultConfig } from '../../core/config/config.js'
import { counted } from '../../core/dispatch/counted.js'
import { isFunction } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { logOfPositive, powerAmongReals, rootOfNumber } from '../../functions/exponential/real-rules.js'
import { factorialOfNumber } from '../../functions/gamma/real-factorial.js'
import { reserve } from '../../kernels/budget.js'
import { fold } from '../../kernels/fold.js'
import { modNumbers, nearlyEqual } from '../../kernels/real/arithmetic.js'
import { gcdNumbers, lcmNumbers } from '../../kernels/real/divisibility.js'
import { hypot } from '../../kernels/real/exponential.js'
import { gamma } from '../../kernels/real/gamma.js'
import { ceilNumber, fixNumber, floorNumber, roundMoved, roundNumber } from '../../kernels/real/rounding.js'
import { extremeOfNumbers, quantileOfNumbers } from '../../kernels/real/selection.js'
import { spreadOf } from '../../kernels/real/spread.js'
import { meanOfNumbers, productOfNumbers, sumNumbers } from '../../kernels/real/summation.js'
import {
  acot,
  acoth,
  acsc,
  acsch,
  asec,
  asech,
  cot,
  coth,
  csc,
  csch,
  sec,
  sech,
} from '../../kernels/real/trigonometric.js'
import { parseNumber } from '../../scalars/literal.js'
import { numberText } from '../../scalars/notation.js'
import { beyondLite, eachEntry, eachPair, entriesIn, refuse, toNumber } from './lifting.js'

type OfOne = (x: number) => unknown
type OfTwo = (x: number, y: number) => unknown

export function makeMembers(): Map<string, unknown> {
  const { relTol, absTol } = defaultConfig()
  const { PI, E, LN2, LN10, LOG2E, LOG10E, SQRT2, SQRT1_2 } = Math
  const members = new Map<string, unknown>(
    Object.entries({
      pi: PI,
      PI,
      tau: 2 * PI,
      e: E,
      E,
      phi: (1 + Math.sqrt(5)) / 2,
      LN2,
      LN10,
      LOG2E,
      LOG10E,
      SQRT2,
      SQRT1_2,
    }),
  )
  const define = (name: string, least: number, most: number, fn: Operation): unknown =>
    members.set(name, counted(name, least, most, fn))

  function ofOne(kernels: Record<string, OfOne>): void {
    for (const [name, kernel] of Object.entries(kernels))
      define(name, 1, 1, (x) => eachEntry(x, (entry) => kernel(toNumber(name, entry))))
  }

  /** `most` above 2 applies a kernel again, and `second` stands in for a second argument that is left out. */
  function ofTwo(kernels: Record<string, OfTwo>, most = 2, second?: number): void {
    for (const [name, kernel] of Object.entries(kernels)) {
      const pair = (x: unknown, y: unknown): unknown => {
        if (
          /^(multiply|divide|pow)$/.test(name) &&
          Array.isArray(y) &&
          (name !== 'multiply' || Array.isArray(x))
        )
          refuse(name, y)
        if (name === 'and' && Array.isArray(x) !== Array.isArray(y))
          beyondLite('"and" of an array and a single value')
        return eachPair(x, y, (a, b) => kernel(toNumber(name, a), toNumber(name, b)))
      }
      define(name, second === undefined ? 2 : 1, most, (...args) =>
        args.length < 2 ? pair(args[0], second) : args.reduce(pair),
      )
    }
  }

  const onIntegers = (kernels: Record<string, OfTwo>): Record<string, OfTwo> =>
    Object.fromEntries(
      Object.entries(kernels).map(([name, kernel]): [string, OfTwo] => [
        name,
        (x, y) => {
          if (Number.isInteger(x) && Number.isInteger(y)) return kernel(x, y)
          throw new Error(`Integers expected in function ${name}`)
        },
      ]),
    )

  const {
    abs,
    sign,
    sqrt,
    cbrt,
    exp,
    expm1,
    log2,
    log10,
    sin,
    cos,
    tan,
    asin,
    acos,
    atan,
    sinh,
    cosh,
    tanh,
    asinh,
    acosh,
    atanh,
  } = Math
  ofOne({ abs, sign, sqrt, cbrt, exp, expm1, log2, log10, ln: Math.log, gamma, factorial: factorialOfNumber })
  ofOne({ sin, cos, tan, cot, sec, csc, asin, acos, atan, acot, asec, acsc })
  ofOne({ sinh, cosh, tanh, coth, sech, csch, asinh, acosh, atanh, acoth, asech, acsch })
  ofOne({ unaryPlus: (x) => x, square: (x) => x * x, cube: (x) => x * x * x })
  ofOne({ isNaN: Number.isNaN, isFinite: Number.isFinite })
  ofTwo(
    { add: (x, y) => x + y, multiply: (x, y) => x * y, ...onIntegers({ gcd: gcdNumbers, lcm: lcmNumbers }) },
    Infinity,
  )
  ofTwo({
    subtract: (x, y) => x - y,
    divide: (x, y) => x / y,
    mod: modNumbers,
    pow: powerAmongReals,
    atan2: Math.atan2,
  })
  ofTwo({ nthRoot: rootOfNumber }, 2, 2)
  ofTwo({ and: (x, y) => !!(x && y), or: (x, y) => !!(x || y), xor: (x, y) => !x !== !y })
  define('not', 1, 1, (x) => eachEntry(x, (entry) => entry == null || !toNumber('not', entry)))

  define('log', 1, 2, (...args) => {
    const [x, base] = args
    const [above, below = 1] = args.map((arg) => Math.log(toNumber('log', arg)))
    return (
      (typeof x === 'number' && typeof base === 'number' ? logOfPositive(x, base) : null) ?? above / below
    )
  })
  // As in the other entries, a zero in an array keeps its sign.
  define('unaryMinus', 1, 1, (x) =>
    eachEntry(x, (entry) => (Array.isArray(x) && entry === 0 ? entry : -toNumber('unaryMinus', entry))),
  )
  ofOne({ log1p: Math.log1p })

  const order = (x: number, y: number): number => (nearlyEqual(x, y, relTol, absTol) ? 0 : Math.sign(x - y))
  ofTwo({ compare: order, larger: (x, y) => order(x, y) > 0, largerEq: (x, y) => order(x, y) >= 0 })
  ofTwo({ smaller: (x, y) => order(x, y) < 0, smallerEq: (x, y) => order(x, y) <= 0 })
  const isEqual = (x: unknown, y: unknown): boolean =>
    x == null ||
    y == null ||
    (typeof x === 'string' && typeof y === 'string' && Number.isNaN(Number(x) + Number(y)))
      ? x === y
      : order(toNumber('equal', x), toNumber('equal', y)) === 0
  define('equal', 2, 2, (x, y) => eachPair(x, y, isEqual))
  define('unequal', 2, 2, (x, y) => eachPair(x, y, (a, b) => !isEqual(a, b)))

  for (const [name, rule] of Object.entries({
    round: roundNumber,
    floor: floorNumber,
    ceil: ceilNumber,
    fix: fixNumber,
  })) {
    const round: OfTwo = (x, decimals) => {
      if (!Number.isInteger(decimals) || decimals > 15)
        throw new RangeError(`Number of decimals in function ${name} must be an integer up to 15`)
      return decimals < 0 ? roundMoved(rule, x, decimals, relTol) : rule(x, decimals, relTol, absTol)
    }
    ofTwo({ [name]: round }, 2, 0)
  }

  const squares = (values: number[]): [number, number] => {
    const { squares, scale } = spreadOf(values)
    return [squares / (values.length - 1 || 1), scale]
  }
  const statistics: Record<string, (values: number[]) => number> = {
    sum: sumNumbers,
    prod: productOfNumbers,
    hypot,
    mean: meanOfNumbers,
    min: (values) => extremeOfNumbers(values, -1),
    max: (values) => extremeOfNumbers(values, 1),
    median: (values) =>
      values.includes(Number.NaN) ? Number.NaN : quantileOfNumbers(new Float64Array(values), 0.5),
    variance: (values) => squares(values).reduce((scaled, scale) => scaled * scale * scale),
    std: (values) => squares(values).reduce((scaled, scale) => Math.sqrt(scaled) * scale),
  }
  for (const [name, of] of Object.entries(statistics)) {
    define(name, 1, Infinity, (...args) => {
      if (args.length > 1 && args.some(Array.isArray)) beyondLite(`${name} of an array with more arguments`)
      const entries = entriesIn(args)
      const values = entries.map((entry) => toNumber(name, entry))
      if (values.length === 0 && !/sum|prod|hypot/.test(name))
        throw new Error(`Cannot calculate ${name} of an empty array`)
      const result = values.length === 0 ? Number(name === 'prod') : of(values)
      // These hand on an entry as it came, which may be a truth value.
      const isChosen = /min|max/.test(name) || (/sum|prod/.test(name) && values.length === 1)
      return isChosen && entries[values.indexOf(result)] === !!result ? !!result : result
    })
  }

  define('number', 1, 1, (x) =>
    eachEntry(x, (entry) =>
      typeof entry === 'string' ? parseNumber(entry) : entry === null ? 0 : toNumber('number', entry),
    ),
  )
  define('string', 1, 1, (x) =>
    eachEntry(x, (entry) => (typeof entry === 'number' ? numberText(entry, {}) : String(entry))),
  )
  define('range', 2, 3, (...args) => {
    const [start, end, step = 1] = args.map((arg) => (typeof arg === 'number' ? arg : refuse('range', arg)))
    if (![start, end, step].every(Number.isSafeInteger) || step === 0)
      beyondLite('A range that is not of whole numbers')
    const length = Math.max(Math.floor((end - start) / step) + 1, 0)
    reserve(length)
    return Array.from({ length }, (_, i) => start + i * step)
  })

  function withCallback(
    name: string,
    most: number,
    walk: (list: unknown[], callback: Operation, more: unknown[]) => unknown,
  ): void {
    define(name, 2, most, (list, callback, ...more) => {
      if (!Array.isArray(list) || !isFunction(callback))
        return refuse(name, Array.isArray(list) ? callback : list)
      return walk(list, callback, more)
    })
  }
  withCallback('map', 2, (list, callback) => eachEntry(list, (entry) => callback(entry)))
  withCallback('filter', 2, (list, callback) =>
    list.filter((entry) => (Array.isArray(entry) ? refuse('filter', entry) : callback(entry))),
  )
  withCallback('reduce', 3, (list, callback, start) => {
    const [first, ...rest] = [...start, ...entriesIn(list)]
    if (start.length === 0 && entriesIn(list).length === 0)
      throw new RangeError('Cannot reduce an empty collection without a start value')
    return fold(rest, callback, first)
  })
  return members
}
