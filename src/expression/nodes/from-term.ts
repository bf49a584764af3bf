import type { Members } from '../../core/instance/members.js'
import { mapPacked } from '../../kernels/lists.js'
import { type IndexTerm, leftSpine, type OperatorTerm, type Term } from '../syntax/term.js'
import type { AccessorNode } from './accessor-node.js'
import type { IndexNode } from './index-node.js'
import { place } from './located.js'
import type { MathNode } from './node.js'

/** The tree of nodes, in the classes of an instance, that a term stands for. */
export function toNode(root: Term, registry: Members): MathNode {
  /** `a + 5%` holds `a` twice, and a chain of those would double at each step. */
  let shared: Map<Term, MathNode> | undefined
  const ConstantNode = registry.require('ConstantNode')
  const SymbolNode = registry.require('SymbolNode')
  const OperatorNode = registry.require('OperatorNode')

  function finish<Built extends MathNode>(node: Built, term: Term): Built {
    // Placing a node costs more than making it, and no error arises in these two.
    if (term.kind !== 'constant' && term.kind !== 'group') place(node, term)
    if (term.comment) node.comment = term.comment
    return node
  }

  const convert = (term: Term): MathNode =>
    term.kind === 'operator' ? (shared?.get(term) ?? operators(term)) : finish(build(term), term)

  function operators(term: OperatorTerm): MathNode {
    if (term.args[0]?.kind !== 'operator') return operator(term, term.args[0] && convert(term.args[0]))
    const spine = leftSpine(term)
    let node = operators(spine[spine.length - 1])
    for (let i = spine.length - 2; i >= 0; i--) node = operator(spine[i], node)
    return node
  }

  /** `left` is the node for the first operand. */
  function operator(term: OperatorTerm, left: MathNode): MathNode {
    const { op, fn, args, style } = term
    const second = args[1]
    if (second?.kind === 'operator' && second.args[0] === args[0]) {
      const share = new OperatorNode(second.op, second.fn, [left, convert(second.args[1])])
      shared ??= new Map()
      shared.set(second, finish(share, second))
    }
    const nodes = args.length > 0 ? [left] : []
    for (let i = 1; i < args.length; i++) nodes.push(convert(args[i]))
    return finish(new OperatorNode(op, fn, nodes, style === 'implicit', style === 'percentage'), term)
  }

  const index = (term: IndexTerm): IndexNode =>
    finish(new (registry.require('IndexNode'))(mapPacked(term.dimensions, convert), term.dotNotation), term)

  function build(term: Term): MathNode {
    switch (term.kind) {
      case 'constant':
        return new ConstantNode(term.value)
      case 'symbol':
        return new SymbolNode(term.name)
      case 'operator':
        return operators(term)
      case 'group':
        return new (registry.require('ParenthesisNode'))(convert(term.content))
      case 'call':
        return new (registry.require('FunctionNode'))(
          convert(term.callee),
          mapPacked(term.args, convert),
          term.optional,
        )
      case 'array':
        return new (registry.require('ArrayNode'))(mapPacked(term.items, convert), term.isList)
      case 'object':
        return new (registry.require('ObjectNode'))(
          Object.fromEntries(term.properties.map(([name, value]) => [name, convert(value)])),
        )
      case 'index':
        return index(term)
      case 'access':
        return new (registry.require('AccessorNode'))(convert(term.object), index(term.index), term.optional)
      case 'assignment': {
        const { target } = term
        const object = convert(target.kind === 'symbol' ? target : target.object) as AccessorNode
        return new (registry.require('AssignmentNode'))(
          object,
          target.kind === 'symbol' ? null : index(target.index),
          convert(term.value),
        )
      }
      case 'definition': {
        const params = term.params.map((name, i) => ({ name, type: term.types[i] }))
        return new (registry.require('FunctionAssignmentNode'))(term.name, params, convert(term.body))
      }
      case 'arrow':
        return new (registry.require('ArrowNode'))([...term.params], convert(term.body))
      case 'sequence':
        return new (registry.require('SequenceNode'))(term.statements.map(convert))
      case 'block':
        return new (registry.require('BlockNode'))(
          term.statements.map(({ term: statement, visible }) => ({ node: convert(statement), visible })),
        )
      case 'conditional':
        return new (registry.require('ConditionalNode'))(
          convert(term.condition),
          convert(term.ifTrue),
          convert(term.ifFalse),
        )
      case 'range':
        return new (registry.require('RangeNode'))(
          convert(term.from),
          convert(term.to),
          term.step && convert(term.step),
        )
      case 'relational':
        return new (registry.require('RelationalNode'))(
          [...term.relations],
          mapPacked(term.operands, convert),
        )
      case 'custom':
        return term.node
    }
  }

  return convert(root)
}
