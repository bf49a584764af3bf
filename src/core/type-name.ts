import { isAnyRange, isBigNumber, isComplex, isFraction, isNode, isUnit } from './is.js'

/** The name of a value's type: that of its class, or what `typeof` says of a primitive. */
export function typeName(x: unknown): string {
  if (typeof x !== 'object') return typeof x
  if (x === null) return 'null'
  if (isBigNumber(x)) return 'BigNumber'
  if (isComplex(x)) return 'Complex'
  if (isFraction(x)) return 'Fraction'
  if (Array.isArray(x) && x.constructor === Array) return 'Array'
  if (isUnit(x) || isNode(x)) return x.type
  if (isAnyRange(x)) return 'Range'
  return Object.getPrototypeOf(x)?.constructor?.name || 'Object'
}
