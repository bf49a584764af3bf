/** Type tests. They read flags rather than use `instanceof`, so values pass between instances. */
import {
  BIGNUMBER_KEY,
  COMPLEX_KEY,
  DENSE_KEY,
  dispatchKey,
  FRACTION_KEY,
  INDEX_KEY,
  PACKED_KEY,
  RANGE_KEY,
  SPARSE_KEY,
  UNIT_KEY,
} from './dispatch/dispatch-key.js'
import type { Collection, Datatypes, MapLike, Operation, Packed } from './types.js'

export type TypeTest<Name extends keyof Datatypes> = (x: unknown) => x is Datatypes[Name]

/** Only an inherited property counts: an expression can give an object any property of its own. */
function inherited(x: unknown, key: string): unknown {
  return typeof x === 'object' && x !== null ? Object.getPrototypeOf(x)?.[key] : undefined
}

/** The test for a class whose prototype has the flag `is<Name>`. */
/* @__NO_SIDE_EFFECTS__ */
export function flagTest<Name extends keyof Datatypes>(name: Name): TypeTest<Name> {
  const flag = `is${name}`
  return (x): x is Datatypes[Name] => inherited(x, flag) === true
}

/** Our own values and plain objects are told by their keys. No expression can name the symbol of a key. */
/* @__NO_SIDE_EFFECTS__ */
function keyedTest<Name extends keyof Datatypes>(
  keys: number,
  otherwise: (x: unknown) => boolean,
): TypeTest<Name> {
  return (x): x is Datatypes[Name] => {
    if (typeof x !== 'object' || Array.isArray(x)) return false
    const key = dispatchKey(x)
    return key ? (keys & (1 << key)) !== 0 : otherwise(x)
  }
}

export const isNumber: TypeTest<'number'> = (x) => typeof x === 'number'
export const isBigInt: TypeTest<'bigint'> = (x) => typeof x === 'bigint'
export const isString: TypeTest<'string'> = (x) => typeof x === 'string'
export const isBoolean: TypeTest<'boolean'> = (x) => typeof x === 'boolean'
export const isNull: TypeTest<'null'> = (x) => x === null
export const isUndefined: TypeTest<'undefined'> = (x) => x === undefined
export const isDate: TypeTest<'Date'> = (x) => x instanceof Date
export const isRegExp: TypeTest<'RegExp'> = (x) => x instanceof RegExp
export const isArray: TypeTest<'Array'> = Array.isArray
export const isUnit: TypeTest<'Unit'> = keyedTest(1 << UNIT_KEY, flagTest('Unit'))
export const isMatrix: TypeTest<'Matrix'> = keyedTest(
  (1 << DENSE_KEY) | (1 << SPARSE_KEY) | (1 << PACKED_KEY) | (1 << RANGE_KEY),
  flagTest('Matrix'),
)
export const isDenseMatrix: TypeTest<'DenseMatrix'> = flagTest('DenseMatrix')
export const isSparseMatrix: TypeTest<'SparseMatrix'> = keyedTest(1 << SPARSE_KEY, flagTest('SparseMatrix'))
export function isPackedMatrix(x: unknown): x is Packed {
  if (typeof x !== 'object' || Array.isArray(x)) return false
  const key = dispatchKey(x)
  return key ? key === PACKED_KEY : inherited(x, 'isPackedMatrix') === true
}
export const isRange: TypeTest<'Range'> = keyedTest(1 << RANGE_KEY, flagTest('Range'))
/** What programs know as a range: a Range, or the dense vector that `range()` made of one. */
export const isAnyRange: TypeTest<'Range'> = (x): x is Datatypes['Range'] =>
  isRange(x) || (isDenseMatrix(x) && x._origin !== undefined)
export const isIndex: TypeTest<'Index'> = keyedTest(1 << INDEX_KEY, flagTest('Index'))
export const isChain: TypeTest<'Chain'> = keyedTest(0, flagTest('Chain'))
export const isResultSet: TypeTest<'ResultSet'> = flagTest('ResultSet')
export const isHelp: TypeTest<'Help'> = flagTest('Help')
export const isNode: TypeTest<'Node'> = flagTest('Node')

// Values from a user's own copy of decimal.js, complex.js or fraction.js have no flag of ours.

export const isBigNumber: TypeTest<'BigNumber'> = keyedTest(
  1 << BIGNUMBER_KEY,
  (x) => inherited(x, 'toStringTag') === '[object Decimal]' || inherited(x, 'isBigNumber') === true,
)

export const isComplex: TypeTest<'Complex'> = keyedTest(
  1 << COMPLEX_KEY,
  (x) => inherited(x, 'isComplex') === true || (inherited(x, 'im') === 0 && !!inherited(x, 'toVector')),
)

export const isFraction: TypeTest<'Fraction'> = keyedTest(
  1 << FRACTION_KEY,
  (x) => inherited(x, 'isFraction') === true || !!inherited(x, 'toContinued'),
)

/** The range that computes the entries of `x`, unless a program may have changed them. */
export function lazyRangeOf(x: unknown): Datatypes['Range'] | undefined {
  if (!isMatrix(x)) return undefined
  const { _origin: origin }: { _origin?: Datatypes['DenseMatrix']['_origin']; isMatrix: true } = x
  if (origin) return origin.data ? undefined : origin.range
  return isRange(x) ? x : undefined
}

export function isFunction(x: unknown): x is Operation {
  return typeof x === 'function'
}

export function isCollection(x: unknown): x is Collection {
  return Array.isArray(x) || isMatrix(x)
}

/** Whether `x` is a plain object. */
export function isObject(x: unknown): x is Record<string, unknown> {
  return (
    typeof x === 'object' &&
    x !== null &&
    x.constructor === Object &&
    (Object.getPrototypeOf(x) === Object.prototype || !(isComplex(x) || isFraction(x)))
  )
}

/** Whether `x` is a plain object, perhaps one with no prototype or from another realm. */
export function isRecord(x: unknown): x is Record<string, unknown> {
  if (typeof x !== 'object' || x === null || isObject(x)) return isObject(x)
  const prototype: object | null = Object.getPrototypeOf(x)
  return (
    !prototype ||
    (!Object.getPrototypeOf(prototype) &&
      prototype.constructor?.name === 'Object' &&
      x.constructor === prototype.constructor)
  )
}

/** Whether `x` is a Map, or has its `get`, `set`, `has` and `keys`. */
export function isMap(x: unknown): x is MapLike {
  if (typeof x !== 'object' || x === null) return false
  const { get, set, has, keys }: Partial<MapLike> = x
  return isFunction(get) && isFunction(set) && isFunction(has) && isFunction(keys)
}
