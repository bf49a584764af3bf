import type { Registry } from '../../core/instance/registry.js'
import { type IndexTerm, leftSpine, type OperatorTerm, type Term } from '../syntax/term.js'
import type { AccessorNode } from './accessor-node.js'
import { mapPacked } from './children.js'
import type { IndexNode } from './index-node.js'
import { place } from './located.js'
import type { MathNode } from './node.js'

/** The tree of nodes, in the classes of an instance, that a term stands for. */
export function toNode(root: Term, registry: Registry): MathNode {
  /** `a + 5%` holds `a` twice, and a chain of those would double at each step. */
  const shared = new Map<Term, MathNode>()

  function finish<Built extends MathNode>(node: Built, term: Term): Built {
    place(node, term)
    if (term.comment) node.comment = term.comment
    return node
  }

  const convert = (term: Term): MathNode =>
    term.kind === 'operator'
      ? (shared.get(term) ?? operators(term))
      : (shared.get(term) ?? finish(build(term), term))

  function operators(term: OperatorTerm): MathNode {
    const OperatorNode = registry.require('OperatorNode')
    let node: MathNode | undefined
    for (const link of leftSpine(term).reverse()) {
      const { op, fn, args, style } = link
      const [first, second] = args
      const left = node ?? (first && convert(first))
      if (second?.kind === 'operator' && second.args[0] === first) {
        const share = new OperatorNode(second.op, second.fn, [left, convert(second.args[1])])
        shared.set(second, finish(share, second))
      }
      const nodes = mapPacked(args, (arg, i) => (i === 0 ? left : convert(arg)))
      node = finish(new OperatorNode(op, fn, nodes, style === 'implicit', style === 'percentage'), link)
    }
    return node as MathNode
  }

  const index = (term: IndexTerm): IndexNode =>
    finish(new (registry.require('IndexNode'))(term.dimensions.map(convert), term.dotNotation), term)

  function build(term: Term): MathNode {
    switch (term.kind) {
      case 'constant':
        return new (registry.require('ConstantNode'))(term.value)
      case 'symbol':
        return new (registry.require('SymbolNode'))(term.name)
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
        return new (registry.require('ArrayNode'))(term.items.map(convert), term.isList)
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
        return new (registry.require('RelationalNode'))([...term.relations], term.operands.map(convert))
      case 'custom':
        return term.node
    }
  }

  return convert(root)
}
