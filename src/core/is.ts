/** Type tests. They read flags rather than use `instanceof`, so values pass between instances. */
import { DISPATCH_KEY, type DispatchKey, type Keyed, UNIT_KEY } from './dispatch-key.js'
import type { Collection, Datatypes, MapLike, Operation } from './types.js'

export type TypeTest<Name extends keyof Datatypes> = (x: unknown) => x is Datatypes[Name]

/** Only an inherited property counts: an expression can give an object any property of its own. */
function inherited(x: unknown, key: string): unknown {
  return typeof x === 'object' && x !== null ? Object.getPrototypeOf(x)?.[key] : undefined
}

/** The test for a class whose prototype has the flag `is<Name>`. */
export function flagTest<Name extends keyof Datatypes>(name: Name): TypeTest<Name> {
  const flag = `is${name}`
  return (x): x is Datatypes[Name] => inherited(x, flag) === true
}

/** The same, with a short cut for our own values. No expression can name the symbol that it reads. */
function keyedTest<Name extends keyof Datatypes>(name: Name, key: DispatchKey): TypeTest<Name> {
  const hasFlag = flagTest(name)
  return (x): x is Datatypes[Name] =>
    typeof x === 'object' && x !== null && ((x as Keyed)[DISPATCH_KEY] === key || hasFlag(x))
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
export const isUnit: TypeTest<'Unit'> = keyedTest('Unit', UNIT_KEY)
export const isMatrix: TypeTest<'Matrix'> = flagTest('Matrix')
export const isDenseMatrix: TypeTest<'DenseMatrix'> = flagTest('DenseMatrix')
export const isSparseMatrix: TypeTest<'SparseMatrix'> = flagTest('SparseMatrix')
export const isRange: TypeTest<'Range'> = flagTest('Range')
export const isIndex: TypeTest<'Index'> = flagTest('Index')
export const isChain: TypeTest<'Chain'> = flagTest('Chain')
export const isResultSet: TypeTest<'ResultSet'> = flagTest('ResultSet')
export const isHelp: TypeTest<'Help'> = flagTest('Help')
export const isNode: TypeTest<'Node'> = flagTest('Node')

// Values from a user's own copy of decimal.js, complex.js or fraction.js have no flag of ours.

export function isBigNumber(x: unknown): x is Datatypes['BigNumber'] {
  return inherited(x, 'toStringTag') === '[object Decimal]' || inherited(x, 'isBigNumber') === true
}

export function isComplex(x: unknown): x is Datatypes['Complex'] {
  return inherited(x, 'isComplex') === true || (inherited(x, 'im') === 0 && !!inherited(x, 'toVector'))
}

export function isFraction(x: unknown): x is Datatypes['Fraction'] {
  return inherited(x, 'isFraction') === true || !!inherited(x, 'toContinued')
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

/** Whether `x` is a Map, or has its `get`, `set`, `has` and `keys`. */
export function isMap(x: unknown): x is MapLike {
  if (typeof x !== 'object' || x === null) return false
  const { get, set, has, keys }: Partial<MapLike> = x
  return isFunction(get) && isFunction(set) && isFunction(has) && isFunction(keys)
}
