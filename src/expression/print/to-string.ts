import { formatValue } from '../../scalars/format.js'
import type { MathNode } from '../nodes/node.js'
import type { OperatorNode } from '../nodes/operator-node.js'
import type { BuiltInNode } from '../nodes/types.js'
import { INFIX, Level, POSTFIX } from '../syntax/operators.js'

function levelOf(given: MathNode): number {
  const node = given as BuiltInNode
  switch (node.type) {
    case 'OperatorNode':
      if (node.args.length === 1) return POSTFIX.has(node.op) ? Level.postfix : Level.prefix
      return node.implicit ? Level.implicitProduct : (INFIX.get(node.op)?.level ?? Level.assignment)
    case 'AssignmentNode':
    case 'FunctionAssignmentNode':
      return Level.assignment
    case 'ConditionalNode':
      return Level.conditional
    case 'RelationalNode':
      return Level.relation
    case 'RangeNode':
      return Level.range
    default:
      return Level.primary
  }
}

/** The node's text, in brackets if it binds less tightly than `level`. */
const operand = (node: MathNode, level: number): string =>
  levelOf(node) < level ? `(${node})` : String(node)

function operator(node: OperatorNode): string {
  const { op, args } = node
  const level = levelOf(node)
  if (level === Level.postfix) return operand(args[0], level) + op
  if (level === Level.prefix) return op + (op === 'not' ? ' ' : '') + operand(args[0], level)
  const leading = level === Level.power ? 1 : 0
  return args
    .map((arg, i) => operand(arg, i === leading ? level : level + 1))
    .join(node.implicit ? ' ' : ` ${op} `)
}

const signOf = (relation: string): string => [...INFIX].find(([, { fn }]) => fn === relation)?.[0] ?? relation

/** Source text for a node. */
export function nodeToString(given: MathNode): string {
  const node = given as BuiltInNode
  switch (node.type) {
    case 'ConstantNode':
      return formatValue(node.value)
    case 'SymbolNode':
      return node.name
    case 'OperatorNode':
      return operator(node)
    case 'ParenthesisNode':
      return `(${node.content})`
    case 'FunctionNode':
      return `${node.fn}${node.optional ? '?.' : ''}(${node.args.join(', ')})`
    case 'ArrayNode':
      return node.forceArray
        ? `(${node.items.join(', ')}${node.items.length === 1 ? ',' : ''})`
        : `[${node.items.join(', ')}]`
    case 'ObjectNode':
      return `{${Object.entries(node.properties)
        .map(([name, value]) => `${JSON.stringify(name)}: ${value}`)
        .join(', ')}}`
    case 'IndexNode':
      return node.dotNotation ? `.${node.dimensions[0].evaluate()}` : `[${node.dimensions.join(', ')}]`
    case 'AccessorNode':
      return (
        operand(node.object, Level.postfix) +
        (node.optionalChaining ? (node.index.dotNotation ? '?' : '?.') : '') +
        node.index
      )
    case 'AssignmentNode':
      return `${node.object}${node.index ?? ''} = ${node.value}`
    case 'FunctionAssignmentNode':
      return `${node.name}(${node.params.join(', ')}) = ${node.expr}`
    case 'BlockNode':
      return node.blocks.map((block) => block.node + (block.visible ? '' : ';')).join('\n')
    case 'ConditionalNode':
      return `${operand(node.condition, Level.or)} ? ${operand(node.trueExpr, Level.sum)} : ${operand(node.falseExpr, Level.sum)}`
    case 'RangeNode':
      return [node.start, node.step, node.end]
        .flatMap((part) => (part ? [operand(part, Level.sum)] : []))
        .join(':')
    case 'RelationalNode':
      return node.params
        .map((param, i) => (i ? `${signOf(node.conditionals[i - 1])} ` : '') + operand(param, Level.shift))
        .join(' ')
    default:
      throw new Error(`_toString not implemented for ${given.type}`)
  }
}
