/** The fields that stored values must have. docs/serialization.md describes the format. */
import { isObject } from './is.js'
import { typeName } from './type-name.js'

export type Field = [expected: string, test: (value: unknown) => boolean]
export type Fields = Readonly<Record<string, Field>>

export const optional = ([expected, test]: Field): Field => [
  expected,
  (value) => value == null || test(value),
]

export const listOf = ([expected, test]: Field): Field => [
  `a list, each entry ${expected}`,
  (value) => Array.isArray(value) && value.every(test),
]

export const recordOf = ([expected, test]: Field): Field => [
  `an object, each entry ${expected}`,
  (value) => isObject(value) && Object.values(value).every(test),
]

const matches = (pattern: RegExp, value: unknown): boolean =>
  ['string', 'number', 'bigint'].includes(typeof value) && pattern.test(String(value))

/** Older releases of mathjs stored the parts of a Fraction as numbers, of any size. */
const isWhole = (value: unknown): boolean => Number.isInteger(value) || matches(/^-?\d+$/, value)

export const text: Field = ['a string', (value) => typeof value === 'string']
export const list: Field = ['a list', Array.isArray]
export const record: Field = ['an object', isObject]
export const double: Field = ['a number', (value) => typeof value === 'number']
export const integer: Field = ['an integer', isWhole]
export const denominator: Field = [
  'an integer other than 0',
  (value) => isWhole(value) && Number(value) !== 0,
]
export const decimal: Field = [
  'a decimal number',
  (value) => matches(/^([+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|Infinity)|NaN)$/i, value),
]

/** Gives `json` back, if it has the fields. */
export function checked<Json extends object>(type: string, json: Json, fields: Fields): Json {
  for (const name of Object.keys(fields)) checkedField(type, name, Reflect.get(json, name), fields[name])
  return json
}

/** Gives the value of one field back, if it is as expected. */
export function checkedField<Value>(type: string, name: string, value: Value, field: Field): Value {
  if (field[1](value)) return value
  throw new TypeError(
    `Invalid JSON for ${type}: field "${name}" must be ${field[0]} (got ${typeName(value)})`,
  )
}
