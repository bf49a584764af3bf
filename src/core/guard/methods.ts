/** The allow-list of the access guard: which methods an expression may call, by the type of the value. */

import { isLimited } from '../../kernels/budget.js'
import { isOfOurClass } from '../classes.js'
import { hasOwn } from '../has-own.js'
import {
  isBigNumber,
  isComplex,
  isFraction,
  isFunction,
  isHelp,
  isIndex,
  isMatrix,
  isNode,
  isObject,
  isResultSet,
  isUnit,
} from '../is.js'

const EVERYWHERE = 'toString valueOf toLocaleString toJSON'

type List = (name: string) => boolean

/** Few programs call a method in an expression, so a list is read when it is first asked. */
function listOf(names: string): List {
  let listed: Set<string> | undefined
  return (name) => {
    listed ??= new Set(`${EVERYWHERE} ${names}`.split(/\s+/))
    return listed.has(name)
  }
}

/**
 * Left out are methods that make objects from unchecked parts, that turn a string into a regular
 * expression, or that no limit can interrupt, such as the transcendental ones of decimal.js.
 */
const LISTS: [test: (x: unknown) => boolean, isListed: List][] = [
  [
    (x) => typeof x === 'string',
    listOf(`at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare normalize padEnd padStart
    repeat replace replaceAll slice split startsWith substr substring toLowerCase toUpperCase trim trimEnd trimStart`),
  ],
  [(x) => typeof x !== 'object', listOf('toExponential toFixed toPrecision')],
  [
    Array.isArray,
    listOf(`at concat every filter find findIndex findLast findLastIndex forEach includes indexOf join lastIndexOf map pop push reduce
    reduceRight reverse shift slice some sort splice unshift`),
  ],
  [
    isBigNumber,
    listOf(`abs absoluteValue add ceil cmp comparedTo decimalPlaces div dividedBy divToInt dp eq equals floor greaterThan greaterThanOrEqualTo
    gt gte isFinite isInt isInteger isNaN isNeg isNegative isPos isPositive isZero lessThan lessThanOrEqualTo lt lte minus mul neg negated plus
    precision round sd sqrt sub times toDecimalPlaces toDP toExponential toFixed toNumber toPrecision toSD toSignificantDigits trunc`),
  ],
  [
    isFraction,
    listOf(
      'abs add ceil clone compare div divisible equals floor gcd gt gte inverse lcm lt lte mod mul neg round sub toContinued toFraction toLatex',
    ),
  ],
  [
    isComplex,
    listOf(`abs acos acosh acot acoth acsc acsch add arg asec asech asin asinh atan atanh ceil clone conjugate cos cosh cot coth csc csch div equals
    exp expm1 floor format inverse isFinite isInfinite isNaN isZero log mul neg pow round sec sech sign sin sinh sqrt sub tan tanh toPolar toVector`),
  ],
  [
    isUnit,
    listOf(
      'abs clone divide divideInto equalBase equals format formatUnits hasBase multiply pow simplify splitUnit to toBest toNumber toNumeric toSI valueType',
    ),
  ],
  [
    isMatrix,
    listOf(
      'clone columns datatype density diagonal forEach format get getDataType layer map max min reshape resize rows set size storage subset swapRows toArray',
    ),
  ],
  [
    isIndex,
    listOf('clone dimension forEach getObjectProperty isObjectProperty isScalar max min size toArray'),
  ],
  [
    isNode,
    listOf(`clone cloneDeep compile equals evaluate filter forEach getContent getIdentifier getObjectProperty isBinary isObjectProperty isUnary map
    needsEnd toHTML toTex transform traverse`),
  ],
  [(x) => isResultSet(x) || isHelp(x), listOf('')],
  [
    (x) => x instanceof Date,
    listOf(`getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime getTimezoneOffset getUTCDate getUTCDay
    getUTCFullYear getUTCHours getUTCMilliseconds getUTCMinutes getUTCMonth getUTCSeconds toDateString toISOString toLocaleDateString toLocaleTimeString`),
  ],
  [(x) => x instanceof Map || x instanceof Set, listOf('add delete forEach get has set')],
]

/** Under limits, values do not change in place: one that was measured could otherwise grow, or hold itself. */
const IN_PLACE = new Set(
  'pop push reverse shift sort splice unshift reshape resize set subset swapRows'.split(' '),
)

/** Harmless too, but the host does their work, which limits can neither price nor interrupt. */
const UNPRICED: [test: (x: unknown) => boolean, isListed: List][] = [
  [
    (x) => typeof x === 'string',
    listOf(`anchor big blink bold fixed fontcolor fontsize isWellFormed italics link small strike sub sup toLocaleLowerCase
    toLocaleUpperCase toWellFormed trimLeft trimRight`),
  ],
  [
    Array.isArray,
    listOf('copyWithin entries fill flat flatMap keys toReversed toSorted toSpliced values with'),
  ],
  [
    isBigNumber,
    listOf(`acos acosh asin asinh atan atanh cbrt clamp clampedTo cos cosh cosine cubeRoot dividedToIntegerBy exp hyperbolicCosine
    hyperbolicSine hyperbolicTangent inverseCosine inverseHyperbolicCosine inverseHyperbolicSine inverseHyperbolicTangent inverseSine
    inverseTangent ln log logarithm mod modulo naturalExponential naturalLogarithm pow sin sine sinh squareRoot tan tangent tanh toBinary
    toFraction toHex toHexadecimal toNearest toOctal toPower truncated`),
  ],
  [isFraction, listOf('log pow roundTo simplify')],
  [(x) => x instanceof Date, listOf('getYear toGMTString toTimeString toUTCString')],
]

const isUniversal = listOf('')

/** A method that the host wrote in JavaScript: in a class of its own. */
function isHostMethod(object: object, name: string): boolean {
  const method: unknown = Reflect.get(object, name)
  if (name.startsWith('_') || name in Function.prototype || !isFunction(method)) return false
  return !Function.prototype.toString.call(method).includes('[native code]')
}

/** Whether the host wrote a method that an expression may call. */
export const belongsToHost = (value: unknown, name: string): boolean =>
  typeof value === 'object' &&
  value !== null &&
  !isOfOurClass(value) &&
  !LISTS.some(([test]) => test(value)) &&
  isHostMethod(value, name)

/** Whether an expression may call a method that `value` has. */
export function allowsMethod(value: NonNullable<unknown>, name: string): boolean {
  const isOwn = hasOwn(Object(value), name)
  if (isObject(value))
    return isOwn
      ? !(name in Function.prototype)
      : isUniversal(name) || (!(name in Object.prototype) && isHostMethod(value, name))
  // An own property that hides an inherited method was planted there.
  if (isOwn && name in (Object.getPrototypeOf(value) ?? {})) return false
  if (isLimited() && IN_PLACE.has(name) && (Array.isArray(value) || isMatrix(value))) return false
  if (!isLimited() && UNPRICED.some(([test, isListed]) => test(value) && isListed(name))) return true
  const listed = LISTS.find(([test]) => test(value))
  return listed ? listed[1](name) : isUniversal(name) || isHostMethod(Object(value), name)
}
