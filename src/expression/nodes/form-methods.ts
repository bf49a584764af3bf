/** The methods of a node class that follow from the fields of its form. */

import { brand } from '../../core/classes.js'
import { hasOwn } from '../../core/has-own.js'
import { isAssignmentNode, isFunctionAssignmentNode, isSequenceNode } from '../../core/is-node.js'
import { checkedField, type Field as StoredField } from '../../core/json-fields.js'
import type { Unchecked } from '../../core/types.js'
import { mapPacked } from '../../kernels/lists.js'
import { BY_SHAPE } from '../json/schema.js'
import { FORMS, type Form, type Shape } from '../syntax/forms.js'
import { checkedChild } from './children.js'
import { asCopyOf } from './confinement.js'
import type { Mapper, MathNode, NodeJSON, Visitor } from './node.js'

/** What a field holds is known from its shape, which the type checker cannot follow. */
type AnyNode = MathNode & Record<string, Unchecked>
type Statement = { node: MathNode; visible: boolean }

/** Writing a path such as `args[1]` takes longer than the rest of a visit, so the first few are kept. */
const KEPT_PATHS = 8

interface Field {
  name: string
  shape: Shape
  stored: StoredField
  paths: string[]
}

const pathAt = ({ name, paths }: Field, i: number): string => (i < KEPT_PATHS ? paths[i] : `${name}[${i}]`)
const pathOfKey = ({ name }: Field, key: string): string => `${name}[${JSON.stringify(key)}]`

const HOLDS_CHILDREN: Record<Shape, boolean> = {
  node: true,
  optionalNode: true,
  nodes: true,
  namedNodes: true,
  statements: true,
  text: false,
  texts: false,
  parameters: false,
  names: false,
  value: false,
  flag: false,
  rareFlag: false,
}

function visitField(node: AnyNode, field: Field, visit: Visitor): void {
  const { name, shape } = field
  const held = node[name]
  if (shape === 'nodes') for (let i = 0; i < held.length; i++) visit(held[i], pathAt(field, i), node)
  else if (shape === 'statements')
    for (let i = 0; i < held.length; i++) visit(held[i].node, `${pathAt(field, i)}.node`, node)
  else if (shape === 'namedNodes')
    for (const [key, child] of Object.entries<MathNode>(held)) visit(child, pathOfKey(field, key), node)
  else if (held || shape === 'node') visit(held, name, node)
}

const typedParameters = (node: AnyNode, names: string[]): object[] =>
  names.map((name, i) => ({ name, type: node.types[i] }))

/** The argument for a copy of `node` that has other children. */
function mapField(node: AnyNode, field: Field, replace: Mapper): unknown {
  const held = node[field.name]
  switch (field.shape) {
    case 'text':
    case 'flag':
    case 'value':
    case 'rareFlag':
      return held
    case 'nodes':
      return mapPacked(held, (child: MathNode, i) => checkedChild(replace(child, pathAt(field, i), node)))
    case 'node':
      return checkedChild(replace(held, field.name, node))
    case 'optionalNode':
      return held && checkedChild(replace(held, field.name, node))
    case 'namedNodes':
      return Object.fromEntries(
        Object.entries<MathNode>(held).map(([key, child]) => [
          key,
          checkedChild(replace(child, pathOfKey(field, key), node)),
        ]),
      )
    case 'statements':
      return mapPacked(held, ({ node: child, visible }: Statement, i) => ({
        node: checkedChild(replace(child, `${pathAt(field, i)}.node`, node)),
        visible,
      }))
    case 'texts':
    case 'names':
      return [...held]
    case 'parameters':
      return typedParameters(node, held)
    default:
      return field.shape satisfies never
  }
}

const PARAMETER_FIELDS = new Map(
  Object.values<Form>(FORMS).map(({ node, fields }): [string, string | undefined] => [
    node,
    Object.entries(fields).find(([, shape]) => shape === 'parameters' || shape === 'names')?.[0],
  ]),
)

/** The names that a node binds in its children, if its form has parameters or local variables. */
export function parametersOf(node: MathNode): string[] | undefined {
  if (isSequenceNode(node))
    return node
      .filter(() => true)
      .flatMap((part) =>
        (isAssignmentNode(part) && !part.index) || isFunctionAssignmentNode(part) ? (part.name ?? []) : [],
      )
  const field = PARAMETER_FIELDS.get(node.type)
  return field === undefined ? undefined : Reflect.get(node, field)
}

/** Like the methods in a class body, these are not enumerable. */
function addMethods(target: object, methods: object): void {
  for (const [name, value] of Object.entries(methods))
    if (!hasOwn(target, name))
      Object.defineProperty(target, name, { value, writable: true, configurable: true })
}

type NodeClass<Instance = MathNode> = new (...args: Unchecked[]) => Instance

/**
 * Gives a class its type, its flag, `forEach`, `map` (and so `clone`), `toJSON` and `fromJSON`. Operators, symbols and
 * constants, which are most of any tree, write some of these out, since V8 is slow to read a field by a variable name.
 */
export function withForm<Public extends NodeClass & { fromJSON(json: never): MathNode }>(
  NodeClass: NodeClass<ReturnType<Public['fromJSON']>>,
  form: Form,
): Public {
  const fields = Object.entries(form.fields).map(
    ([name, shape]): Field => ({
      name,
      shape,
      stored: BY_SHAPE[shape],
      paths: Array.from({ length: KEPT_PATHS }, (_, i) => `${name}[${i}]`),
    }),
  )
  const branches = fields.filter(({ shape }) => HOLDS_CHILDREN[shape])

  brand(NodeClass, form.node)
  addMethods(NodeClass.prototype, {
    forEach(this: AnyNode, visit: Visitor): void {
      for (let i = 0; i < branches.length; i++) visitField(this, branches[i], visit)
    },
    map(this: AnyNode, replace: Mapper): MathNode {
      const args = new Array(fields.length)
      for (let i = 0; i < fields.length; i++) args[i] = mapField(this, fields[i], replace)
      return asCopyOf(this, new NodeClass(...args))
    },
    toJSON(this: AnyNode): NodeJSON {
      const json: NodeJSON = { mathjs: form.node }
      for (const { name, shape } of fields) {
        if (shape === 'parameters') json[name] = typedParameters(this, this[name])
        else if (shape !== 'rareFlag') json[name] = this[name]
        else if (this[name]) json[name] = true
      }
      return json
    },
  })
  addMethods(NodeClass, {
    fromJSON(json: NodeJSON): MathNode {
      const args = new Array(fields.length)
      for (let i = 0; i < fields.length; i++) {
        const { name, stored } = fields[i]
        args[i] = checkedField(form.node, name, json[name], stored)
      }
      return new NodeClass(...args)
    },
  })
  // A node stores the children that it is given, which is all that its type parameters say.
  return NodeClass as NodeClass as Public
}
