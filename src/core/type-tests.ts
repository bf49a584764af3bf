/** The type tests that are public, on the package and on every instance. */

import { isArray as isAnyArray, isCollection as isAnyCollection } from './is.js'
import type { Matrix, Unchecked } from './types.js'

export { isObjectWrappingMap, isPartitionedMap } from './guard/maps.js'
export {
  isAnyRange as isRange,
  isBigInt,
  isBigNumber,
  isBoolean,
  isChain,
  isComplex,
  isDate,
  isDenseMatrix,
  isFraction,
  isFunction,
  isHelp,
  isIndex,
  isMap,
  isMatrix,
  isNode,
  isNull,
  isNumber,
  isObject,
  isRegExp,
  isResultSet,
  isSparseMatrix,
  isString,
  isUndefined,
  isUnit,
} from './is.js'
export * from './is-node.js'

// The library's own code must check the entries. A program passes them on to functions that do.
export const isArray: (x: unknown) => x is Unchecked[] = isAnyArray
export const isCollection: (x: unknown) => x is Unchecked[] | Matrix = isAnyCollection
