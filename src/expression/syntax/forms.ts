/**
 * What each form of syntax consists of. Walks over terms and nodes, the JSON of nodes, free variables and
 * brackets all read this table. It knows nodes by name only, so a bundle can have it without them.
 */

import type { MathNode } from '../nodes/node.js'
import type { NodesByType } from '../nodes/types.js'
import { Level } from './operators.js'
import type { CustomTerm, Term } from './term.js'
import { shareIn } from './term.js'

/** What a field of a node holds. The first five hold children. */
export type Shape =
  | 'node'
  | 'optionalNode'
  | 'nodes'
  | 'namedNodes'
  | 'statements'
  | 'text'
  | 'texts'
  /** Names, whose types are in the field `types`. JSON and the constructor take them as pairs. */
  | 'parameters'
  /** Parameters that have no types. */
  | 'names'
  | 'value'
  | 'flag'
  /** A flag that JSON has only when it is set. */
  | 'rareFlag'

/** The words in which a form says what it does with names, in the order in which it does so. */
export interface NameFlow {
  read(name: string): void
  assign(name: string): void
  run(term: Term): void
  /** Exactly one of the two runs. */
  runEither(first: Term, second: Term): void
  /** The terms see `locals`, and what they assign is gone after them. */
  runInside(locals: readonly string[], terms: readonly Term[]): void
  /** The body of a function, which runs when that is called. */
  runLater(params: readonly string[], body: Term): void
}

interface NodeForm<Type extends keyof NodesByType> {
  node: Type
  /** The node's fields, in the order of its constructor's parameters, of its JSON and of walks. */
  fields: { [Field in Exclude<keyof NodesByType[Type], keyof MathNode>]?: Shape }
}

type BuiltInTerm = Exclude<Term, CustomTerm>

export type Form<Of extends Term = BuiltInTerm> = {
  [Type in keyof NodesByType]: NodeForm<Type>
}[keyof NodesByType] & {
  /** How tightly it binds. An operator has the level of its sign instead, and a constant that of its text. */
  level: number
  children(term: Of): readonly Term[]
  /** Without this, a form runs its children in order and binds nothing. */
  names?(term: Of, flow: NameFlow): void
}

export const FORMS: { readonly [Kind in BuiltInTerm['kind']]: Form<Extract<Term, { kind: Kind }>> } = {
  constant: {
    node: 'ConstantNode',
    fields: { value: 'value' },
    level: Level.primary,
    children: () => [],
  },
  symbol: {
    node: 'SymbolNode',
    fields: { name: 'text' },
    level: Level.primary,
    children: () => [],
    names: ({ name }, flow) => flow.read(name),
  },
  operator: {
    node: 'OperatorNode',
    fields: { op: 'text', fn: 'text', args: 'nodes', implicit: 'flag', isPercentage: 'flag' },
    level: Level.primary,
    children(term) {
      const share = shareIn(term)
      return share ? [term.args[0], share.args[1]] : term.args
    },
  },
  group: {
    node: 'ParenthesisNode',
    fields: { content: 'node' },
    level: Level.primary,
    children: ({ content }) => [content],
  },
  call: {
    node: 'FunctionNode',
    fields: { fn: 'node', args: 'nodes', optional: 'rareFlag' },
    level: Level.primary,
    children: ({ callee, args }) => [callee, ...args],
  },
  array: {
    node: 'ArrayNode',
    fields: { items: 'nodes', forceArray: 'rareFlag' },
    level: Level.primary,
    children: ({ items }) => items,
  },
  object: {
    node: 'ObjectNode',
    fields: { properties: 'namedNodes' },
    level: Level.primary,
    children: ({ properties }) => properties.map(([, value]) => value),
  },
  index: {
    node: 'IndexNode',
    fields: { dimensions: 'nodes', dotNotation: 'flag' },
    level: Level.primary,
    children: ({ dimensions }) => dimensions,
    names: ({ dimensions }, flow) => flow.runInside(['end'], dimensions),
  },
  access: {
    node: 'AccessorNode',
    fields: { object: 'node', index: 'node', optionalChaining: 'flag' },
    level: Level.primary,
    children: ({ object, index }) => [object, index],
  },
  assignment: {
    node: 'AssignmentNode',
    fields: { object: 'node', index: 'optionalNode', value: 'node' },
    level: Level.assignment,
    children: ({ target, value }) => [target, value],
    names({ target, value }, flow) {
      if (target.kind === 'access') flow.run(target)
      flow.run(value)
      if (target.kind === 'symbol') flow.assign(target.name)
    },
  },
  definition: {
    node: 'FunctionAssignmentNode',
    fields: { name: 'text', params: 'parameters', expr: 'node' },
    level: Level.assignment,
    children: ({ body }) => [body],
    names({ name, params, body }, flow) {
      flow.assign(name)
      flow.runLater(params, body)
    },
  },
  arrow: {
    node: 'ArrowNode',
    fields: { params: 'names', expr: 'node' },
    level: Level.assignment,
    children: ({ body }) => [body],
    names: ({ params, body }, flow) => flow.runLater(params, body),
  },
  sequence: {
    node: 'SequenceNode',
    fields: { statements: 'nodes' },
    level: Level.primary,
    children: ({ statements }) => statements,
    names: ({ statements }, flow) => flow.runInside([], statements),
  },
  block: {
    node: 'BlockNode',
    fields: { blocks: 'statements' },
    level: Level.assignment,
    children: ({ statements }) => statements.map(({ term }) => term),
  },
  conditional: {
    node: 'ConditionalNode',
    fields: { condition: 'node', trueExpr: 'node', falseExpr: 'node' },
    level: Level.conditional,
    children: ({ condition, ifTrue, ifFalse }) => [condition, ifTrue, ifFalse],
    names({ condition, ifTrue, ifFalse }, flow) {
      flow.run(condition)
      flow.runEither(ifTrue, ifFalse)
    },
  },
  range: {
    node: 'RangeNode',
    fields: { start: 'node', end: 'node', step: 'optionalNode' },
    level: Level.range,
    children: ({ from, to, step }) => (step ? [from, to, step] : [from, to]),
  },
  relational: {
    node: 'RelationalNode',
    fields: { conditionals: 'texts', params: 'nodes' },
    level: Level.relation,
    children: ({ operands }) => operands,
  },
}

export const formOf = (term: BuiltInTerm): Form => FORMS[term.kind]

const BY_NODE = new Map(Object.values<Form>(FORMS).map((form): [string, Form] => [form.node, form]))

/** The form of a type of node, unless the type is a program's own. */
export const formOfNode = (type: string): Form | undefined => BY_NODE.get(type)
