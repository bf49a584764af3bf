/** What `reviver` checks beyond a class's own `fromJSON`, and the fields of nodes. */
import { isObject } from '../../core/is.js'
import {
  decimal,
  type Field,
  type Fields,
  integer,
  list,
  listOf,
  optional,
  recordOf,
  text,
} from '../../core/json-fields.js'
import { isAnyNode } from '../nodes/children.js'
import type { Shape } from '../syntax/forms.js'

const node: Field = ['a node', isAnyNode]
const count: Field = ['a count', (value) => Number.isInteger(value) && Number(value) >= 0]
const statement: Field = ['an object with a node', (value) => isObject(value) && isAnyNode(value.node)]
const parameter: Field = [
  'a name, or an object with one',
  (value) => typeof (isObject(value) ? value.name : value) === 'string',
]

/** A node's constructor checks its flags, or takes anything for them. */
const anything: Field = ['anything', () => true]

export const BY_SHAPE: Record<Shape, Field> = {
  node,
  optionalNode: optional(node),
  nodes: listOf(node),
  namedNodes: recordOf(node),
  statements: listOf(statement),
  text,
  texts: listOf(text),
  parameters: listOf(parameter),
  names: listOf(text),
  value: anything,
  flag: anything,
  rareFlag: anything,
}

const dense = { data: list, size: listOf(count), datatype: optional(text) }

/** An instance may lack `number` and `bigint`, and the matrices word their refusals as their constructors do. */
export const REVIVED: ReadonlyMap<string, Fields> = new Map<string, Fields>([
  ['number', { value: decimal }],
  ['bigint', { value: integer }],
  ['DenseMatrix', dense],
  ['ImmutableDenseMatrix', dense],
  ['SparseMatrix', { values: optional(list), index: listOf(count), ptr: listOf(count), size: listOf(count) }],
])
