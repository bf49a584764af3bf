import { isBigNumber, isObject } from '../is.js'

/** A number, a decimal string such as `'1e-500'`, a BigNumber, or `{ digits: 500 }` for 1e-500. */
export type ToleranceValue = number | string | { toExponential(): string } | { digits: number }

/** A tolerance once it is set: a number, or a decimal string where a double cannot hold it. */
export type StoredTolerance = number | string

export interface Tolerance<Value = StoredTolerance> {
  relTol?: Value
  absTol?: Value
}

/** Overrides by type. `'auto'` follows `precision`. */
export interface ToleranceByType<Value = StoredTolerance> {
  number?: Tolerance<Value>
  BigNumber?: Tolerance<Value> | 'auto'
  Fraction?: Tolerance<Value>
  bigint?: Tolerance<Value>
}

const DECIMAL = /^\+?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,15})?$/i
const SMALLEST_NORMAL = 2 ** -1022

/** The stored form of a tolerance, or undefined if `value` is none. */
export function readTolerance(value: unknown): StoredTolerance | undefined {
  if (typeof value === 'number') return value >= 0 ? value : undefined
  if (isBigNumber(value)) return readTolerance(value.toExponential())
  if (isObject(value))
    return typeof value.digits === 'number' ? readTolerance(`1e-${value.digits}`) : undefined
  if (typeof value !== 'string' || !DECIMAL.test(value)) return undefined
  const double = Number(value)
  return double < SMALLEST_NORMAL && /^[^e]*[1-9]/i.test(value) ? value : double
}

function readPair(pair: unknown): Tolerance | undefined {
  if (!isObject(pair)) return undefined
  const entries = Object.entries(pair).map(([key, value]) => [key, readTolerance(value)] as const)
  const isValid = entries.every(([key, value]) => /^(rel|abs)Tol$/.test(key) && value !== undefined)
  return isValid ? Object.freeze(Object.fromEntries(entries)) : undefined
}

/** The stored form of the `tolerance` option, or undefined if it is malformed. */
export function readToleranceByType(option: unknown): ToleranceByType | undefined {
  if (!isObject(option)) return undefined
  const entries = Object.entries(option).map(
    ([type, pair]) => [type, type === 'BigNumber' && pair === 'auto' ? pair : readPair(pair)] as const,
  )
  const isValid = entries.every(([type, pair]) => /^(number|BigNumber|Fraction|bigint)$/.test(type) && pair)
  return isValid ? Object.freeze(Object.fromEntries(entries)) : undefined
}
