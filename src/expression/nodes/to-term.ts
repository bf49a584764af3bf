import { isOperatorNode } from '../../core/is-node.js'
import { mapPacked } from '../../kernels/lists.js'
import type { CustomTerm, IndexTerm, Term } from '../syntax/term.js'
import { isAnyNode } from './children.js'
import type { IndexNode } from './index-node.js'
import { spanOf } from './located.js'
import type { MathNode } from './node.js'
import type { OperatorNode } from './operator-node.js'
import { isShare } from './shares.js'
import type { BuiltInNode } from './types.js'

const compilesItself = (node: MathNode): boolean => !('isBuiltIn' in node._compile)

type Convert = (node: MathNode) => Term

const deeply: Convert = (node) => toTerm(node)

/** A term that holds a node as it is. */
export function customTerm(node: MathNode): CustomTerm {
  const { start, end } = spanOf(node)
  return { kind: 'custom', node, start, end }
}

function index(node: IndexNode, convert: Convert): IndexTerm {
  const { start, end } = spanOf(node)
  return {
    kind: 'index',
    dimensions: mapPacked(node.dimensions, convert),
    dotNotation: node.dotNotation,
    start,
    end,
  }
}

/** Works down the left side with a loop, since a long sum is too deep for recursion. */
function operators(root: OperatorNode, convert: Convert): Term {
  const spine = [root]
  for (let next = root.args[0]; isOperatorNode(next) && !compilesItself(next); next = next.args[0])
    spine.push(next)
  let term: Term | undefined
  for (const node of spine.reverse()) term = operator(node, convert, term)
  return term as Term
}

/** `first` is the term for the first operand, if it is known. */
function operator(node: OperatorNode, convert: Convert, first = node.args[0] && convert(node.args[0])): Term {
  const { start, end } = spanOf(node)
  const args = mapPacked(node.args, (arg, i) => {
    if (i === 0) return first
    return isShare(arg, node.args[0]) && isOperatorNode(arg) && !compilesItself(arg)
      ? operator(arg, convert, first)
      : convert(arg)
  })
  const style = node.implicit ? 'implicit' : node.isPercentage ? 'percentage' : 'explicit'
  return { kind: 'operator', op: node.op, fn: String(node.fn), args, style, start, end }
}

/** A snapshot of a tree of nodes. `asBuiltIn` ignores the root's own `_compile`, for when that calls `super`. */
export function toTerm(given: MathNode, asBuiltIn = false): Term {
  if (!isAnyNode(given)) throw new TypeError('Node expected')
  if (!asBuiltIn && compilesItself(given)) return customTerm(given)
  const term = termOf(given, deeply)
  if (term.kind === 'custom') throw new Error(`Method _compile must be implemented by type ${given.type}`)
  return term
}

/** The term of a node's form, with what `convert` makes of its children. */
export function termOf(given: MathNode, convert: Convert): Term {
  const { start, end } = spanOf(given)
  const node = given as BuiltInNode
  switch (node.type) {
    case 'ConstantNode':
      return { kind: 'constant', value: node.value, start, end }
    case 'SymbolNode':
      return { kind: 'symbol', name: String(node.name), start, end }
    case 'OperatorNode':
      return operators(node, convert)
    case 'ParenthesisNode':
      return { kind: 'group', content: convert(node.content), start, end }
    case 'FunctionNode':
      return {
        kind: 'call',
        callee: convert(node.fn),
        args: mapPacked(node.args, convert),
        optional: node.optional,
        nodes: [...node.args],
        start,
        end,
      }
    case 'ArrayNode':
      return { kind: 'array', items: mapPacked(node.items, convert), isList: node.forceArray, start, end }
    case 'ObjectNode':
      return {
        kind: 'object',
        properties: Object.entries(node.properties).map(([name, value]) => [name, convert(value)]),
        start,
        end,
      }
    case 'IndexNode':
      return index(node, convert)
    case 'AccessorNode':
      return {
        kind: 'access',
        object: convert(node.object),
        index: index(node.index, convert),
        optional: node.optionalChaining,
        start,
        end,
      }
    case 'AssignmentNode': {
      const object = node.index ? convert(node.object) : termOf(node.object, convert)
      const target: Term = node.index
        ? { kind: 'access', object, index: index(node.index, convert), optional: false, start, end }
        : object
      if (target.kind !== 'symbol' && target.kind !== 'access')
        throw new TypeError('SymbolNode expected as object')
      return { kind: 'assignment', target, value: convert(node.value), start, end }
    }
    case 'FunctionAssignmentNode':
      return {
        kind: 'definition',
        name: String(node.name),
        params: mapPacked(node.params, String),
        types: mapPacked(node.types, String),
        body: convert(node.expr),
        start,
        end,
      }
    case 'ArrowNode':
      return { kind: 'arrow', params: mapPacked(node.params, String), body: convert(node.expr), start, end }
    case 'SequenceNode':
      return { kind: 'sequence', statements: mapPacked(node.statements, convert), start, end }
    case 'BlockNode':
      return {
        kind: 'block',
        statements: mapPacked(node.blocks, (block) => ({
          term: convert(block.node),
          visible: block.visible,
        })),
        start,
        end,
      }
    case 'ConditionalNode':
      return {
        kind: 'conditional',
        condition: convert(node.condition),
        ifTrue: convert(node.trueExpr),
        ifFalse: convert(node.falseExpr),
        start,
        end,
      }
    case 'RangeNode':
      return {
        kind: 'range',
        from: convert(node.start),
        to: convert(node.end),
        step: node.step ? convert(node.step) : undefined,
        start,
        end,
      }
    case 'RelationalNode':
      return {
        kind: 'relational',
        relations: mapPacked(node.conditionals, String),
        operands: mapPacked(node.params, convert),
        start,
        end,
      }
    default:
      node satisfies never
      return customTerm(given)
  }
}
