/** The type tests that are public, on the package and on every instance. */

export { isObjectWrappingMap, isPartitionedMap } from './guard/maps.js'
export {
  isAnyRange as isRange,
  isArray,
  isBigInt,
  isBigNumber,
  isBoolean,
  isChain,
  isCollection,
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
