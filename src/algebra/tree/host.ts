import { defineValue, type Factory } from '../../core/define.js'
import type { Registry } from '../../core/instance/registry.js'
import { isFunction } from '../../core/is.js'
import { isIndexNode, isOperatorNode, isSymbolNode } from '../../core/is-node.js'
import type { Operation } from '../../core/types.js'
import { nodeFactories } from '../../expression/nodes/factories.js'
import { digitsOf, hasLongDigits, longInteger, readExactly } from '../../expression/nodes/long-integer.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { BuiltInNode } from '../../expression/nodes/types.js'
import { formOfNode } from '../../expression/syntax/forms.js'
import { parseText } from '../../expression/syntax/parser.js'
import type { Term } from '../../expression/syntax/term.js'
import { createTextEvaluator, type TextEvaluator } from '../../expression/text-evaluator.js'
import { spend, withLimits } from '../../kernels/budget.js'
import { mapPacked } from '../../kernels/lists.js'
import { parseReal } from '../../scalars/literal.js'
import { constant, HashedTree, operator, symbol } from './hashed-tree.js'
import { flatSum, isLongSum, MOST_NESTED_TERMS, rateIn } from './long-sum.js'

/** What is assigned to stays as it is. */
const isTarget = (type: string, path: string): boolean => type === 'AssignmentNode' && path !== 'value'

/** In nodes. Up to eight nested percentages come out as in mathjs. */
const LARGEST_REPEATED = 1000

const asOperatorTerm = (term: Term) => (term.kind === 'operator' ? term : undefined)
const asOperatorTree = ({ kind, name, args }: HashedTree) =>
  kind === 'operator' ? { fn: name, args } : undefined
const asOperatorNode = (node: MathNode) => (isOperatorNode(node) ? node : undefined)

/** What algebra needs from an instance: its node classes, its functions and its type of number. */
export class AlgebraHost {
  readonly registry: Registry
  private readonly evaluator: TextEvaluator
  private readonly templates = new Map<string, HashedTree>()
  private revision = -1

  constructor(registry: Registry, evaluator: TextEvaluator) {
    this.registry = registry
    this.evaluator = evaluator
  }

  /** Runs `work` under the instance's limits. */
  limited<Result>(work: () => Result): Result {
    return withLimits(this.registry.config.limits, work)
  }

  /** The function that a name means in an expression. */
  lookUp(name: string): Operation | undefined {
    const member = name in Object.prototype ? undefined : this.evaluator.interpreter.names.member(name)
    return isFunction(member) ? member : undefined
  }

  /** A small whole number, in the configured type. */
  integer(value: number): HashedTree {
    const type = this.registry.config.number
    return constant(type === 'number' ? value : parseReal(String(value), type, this.registry))
  }

  parse(text: string): MathNode {
    return this.evaluator.interpreter.toNode(this.evaluator.read(text))
  }

  /** As `nodeOf`, but a long whole number in a text keeps its digits. */
  exactNodeOf(given: MathNode | string): MathNode {
    if (typeof given !== 'string' || !hasLongDigits(given)) return this.nodeOf(given)
    const { dialect, interpreter } = this.evaluator
    return readExactly(dialect, this.registry, (exact) => interpreter.toNode(parseText(given, exact)))
  }

  /** The tree for a text, with no detour through nodes. */
  read(text: string, keepsGroups = false): HashedTree {
    return this.fromTerm(this.evaluator.read(text), keepsGroups)
  }

  /** The tree for an argument. Where a program has replaced `parse`, a text goes through the replacement. */
  take(given: MathNode | string, keepsGroups = false): HashedTree {
    return typeof given === 'string' && this.registry.find('parse') === this.evaluator.parse
      ? this.read(given, keepsGroups)
      : this.toTree(this.nodeOf(given), keepsGroups)
  }

  nodeOf(given: MathNode | string): MathNode {
    return typeof given === 'string' ? (this.registry.operation('parse')(given) as MathNode) : given
  }

  private fromTerm(term: Term, keepsGroups: boolean): HashedTree {
    const { kind } = term
    if (kind === 'constant') return constant(term.value)
    if (kind === 'symbol') return symbol(term.name)
    if (kind === 'group' && !keepsGroups) return this.fromTerm(term.content, false)
    const rate = kind === 'operator' && rateIn<Term>(term, asOperatorTerm)
    if (rate)
      return this.withShare(term, this.fromTerm(term.args[0], keepsGroups), this.fromTerm(rate, keepsGroups))
    if (kind === 'operator')
      return (
        flatSum<Term>(term, asOperatorTerm, (part) => this.fromTerm(part, keepsGroups)) ??
        new HashedTree(
          kind,
          term.fn,
          this.fromTerms(term.args, keepsGroups),
          term.op,
          term.style === 'implicit',
        )
      )
    return kind === 'call' && term.callee.kind === 'symbol' && !term.optional
      ? new HashedTree(kind, term.callee.name, this.fromTerms(term.args, keepsGroups))
      : this.toTree(this.evaluator.interpreter.toNode(term), keepsGroups)
  }

  /** `whole + whole * rate`. Nesting those doubles the tree, so a large whole is written once, as `whole * (1 + rate)`. */
  private withShare({ fn, op }: { fn: string; op: string }, whole: HashedTree, rate: HashedTree): HashedTree {
    return whole.size > LARGEST_REPEATED
      ? operator('multiply', [whole, operator(fn, [this.integer(1), rate], op)], '*')
      : operator(fn, [whole, operator('multiply', [whole, rate], '*')], op)
  }

  private fromTerms(terms: readonly Term[], keepsGroups: boolean): HashedTree[] {
    spend(40)
    const trees: HashedTree[] = []
    for (let i = 0; i < terms.length; i++) trees.push(this.fromTerm(terms[i], keepsGroups))
    return trees
  }

  /** The tree for one of our own fixed texts, read once. */
  template(text: string): HashedTree {
    if (this.revision !== this.registry.revision) this.templates.clear()
    this.revision = this.registry.revision
    const tree = this.templates.get(text) ?? this.read(text)
    this.templates.set(text, tree)
    return tree
  }

  toTree(given: MathNode, keepsGroups = false): HashedTree {
    spend(20)
    const node = given as BuiltInNode
    const convert = (child: MathNode): HashedTree => this.toTree(child, keepsGroups)
    switch (node.type) {
      case 'ConstantNode':
        return constant(node.value, digitsOf(node))
      case 'SymbolNode':
        return symbol(node.name)
      case 'OperatorNode': {
        const rate = rateIn<MathNode>(node, asOperatorNode)
        if (isOperatorNode(rate) && rate.isPercentage)
          return this.withShare(node, convert(node.args[0]), convert(rate))
        return (
          flatSum(given, asOperatorNode, convert) ??
          new HashedTree('operator', node.fn, mapPacked(node.args, convert), node.op, node.implicit)
        )
      }
      case 'ParenthesisNode':
        return keepsGroups ? new HashedTree('group', '', [convert(node.content)]) : convert(node.content)
      case 'FunctionNode':
        if (isSymbolNode(node.fn) && !node.optional)
          return new HashedTree('call', node.fn.name, mapPacked(node.args, convert))
    }
    // The children of any form can be rewritten, but a node of a program's own type is opaque.
    if (!formOfNode(node.type) || (isIndexNode(node) && node.dotNotation))
      return new HashedTree('other', node.type, [], node)
    const children: HashedTree[] = []
    const shell = node.map((child, path) => {
      if (isTarget(node.type, path)) return child
      children.push(convert(child))
      return isIndexNode(child) ? new (this.registry.require('IndexNode'))([]) : this.toNode(constant(null))
    })
    return new HashedTree('other', node.type, children, shell)
  }

  toNode(root: HashedTree): MathNode {
    const { registry } = this
    const OperatorNode = registry.require('OperatorNode')
    const ConstantNode = registry.require('ConstantNode')
    const SymbolNode = registry.require('SymbolNode')
    const FunctionNode = registry.require('FunctionNode')
    const append = (sum: MathNode, term: HashedTree): MathNode =>
      term.is('unaryMinus')
        ? new OperatorNode('-', 'subtract', [sum, convert(term.args[0])])
        : new OperatorNode('+', 'add', [sum, convert(term)])
    const convert = (tree: HashedTree): MathNode => {
      const { kind, name, args, value, implicit } = tree
      if (kind === 'constant') return name ? longInteger(name, registry) : new ConstantNode(value)
      if (kind === 'symbol') return new SymbolNode(name)
      spend(40)
      const sum = tree.size > MOST_NESTED_TERMS && (flatSum(tree, asOperatorTree, (term) => term) ?? tree)
      if (sum && isLongSum(sum)) return sum.args.slice(1).reduce(append, convert(sum.args[0]))
      const nodes = mapPacked(args, convert)
      if (kind === 'operator')
        return new OperatorNode(String(value), name, nodes, implicit && name === 'multiply')
      if (kind === 'call') return new FunctionNode(new SymbolNode(name), nodes)
      if (kind === 'group') return new (registry.require('ParenthesisNode'))(nodes[0])
      const shell = value as MathNode
      let next = 0
      if (nodes.length === 0) return shell
      return shell.map((child, path) => (isTarget(name, path) ? child : nodes[next++]))
    }
    return convert(root)
  }

  list(type: 'ArrayNode' | 'IndexNode', items: HashedTree[]): HashedTree {
    const blank = this.toNode(constant(null))
    return new HashedTree('other', type, items, new (this.registry.require(type))(items.map(() => blank)))
  }
}

export const createAlgebraHost: Factory<'#algebraHost', AlgebraHost> = defineValue(
  '#algebraHost',
  [createTextEvaluator, ...nodeFactories],
  (needs, { registry }) => new AlgebraHost(registry, needs['#textEvaluator'] as TextEvaluator),
  { internal: true },
)
