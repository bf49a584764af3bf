/** The fields that each class must have in JSON. docs/serialization.md describes the format. */

import { isBigNumber, isComplex, isFraction, isNode, isObject } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import { FORMS, type Form, type Shape } from '../syntax/forms.js'

type Field = [expected: string, test: (value: unknown) => boolean]

const optional = ([expected, test]: Field): Field => [expected, (value) => value == null || test(value)]
const listOf = ([expected, test]: Field): Field => [
  `a list, each entry ${expected}`,
  (value) => Array.isArray(value) && value.every(test),
]
const matching = (expected: string, pattern: RegExp): Field => [
  expected,
  (value) => ['string', 'number', 'bigint'].includes(typeof value) && pattern.test(String(value)),
]

const text: Field = ['a string', (value) => typeof value === 'string']
const list: Field = ['a list', Array.isArray]
const node: Field = ['a node', isNode]
const count: Field = ['a count', (value) => Number.isInteger(value) && Number(value) >= 0]
const double: Field = ['a number', (value) => typeof value === 'number']
const record: Field = ['an object', isObject]
const numeric: Field = [
  'a numeric value',
  (value) =>
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    isBigNumber(value) ||
    isFraction(value) ||
    isComplex(value),
]
const integer = matching('an integer', /^-?\d+$/)
const decimal = matching('a decimal number', /^([+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|Infinity)|NaN)$/i)
const dense = { data: list, size: listOf(count), datatype: optional(text) }

/** A node's constructor checks its flags, or takes anything for them. */
const anything: Field = ['anything', () => true]

const BY_SHAPE: Record<Shape, Field> = {
  node,
  optionalNode: optional(node),
  nodes: listOf(node),
  namedNodes: record,
  statements: listOf(record),
  text,
  texts: listOf(text),
  parameters: list,
  names: listOf(text),
  value: anything,
  flag: anything,
  rareFlag: anything,
}

const VALUES: Record<string, Record<string, Field>> = {
  number: { value: decimal },
  bigint: { value: integer },
  BigNumber: { value: decimal },
  Complex: { re: double, im: double },
  Fraction: { n: integer, d: matching('an integer other than 0', /^-?0*[1-9]\d*$/) },
  Unit: { value: optional(numeric), unit: optional(text) },
  DenseMatrix: dense,
  ImmutableDenseMatrix: dense,
  SparseMatrix: { values: optional(list), index: listOf(count), ptr: listOf(count), size: listOf(count) },
  Index: { dimensions: list },
  ResultSet: { entries: list },
  Parser: { variables: optional(record), functions: optional(record) },
}

const SCHEMAS = new Map<string, [name: string, Field][]>([
  ...Object.entries(VALUES).map(([type, fields]) => [type, Object.entries(fields)] as const),
  ...Object.values<Form>(FORMS).map(({ node, fields }): [string, [string, Field][]] => [
    node,
    Object.entries(fields).map(([name, shape]) => [name, BY_SHAPE[shape]]),
  ]),
])

export function checkFields(type: string, json: Record<string, unknown>): void {
  for (const [name, [expected, test]] of SCHEMAS.get(type) ?? []) {
    if (!test(json[name]))
      throw new TypeError(
        `Invalid JSON for ${type}: field "${name}" must be ${expected} (got ${typeName(json[name])})`,
      )
  }
}
