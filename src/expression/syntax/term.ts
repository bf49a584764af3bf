/**
 * The tree that the parser builds and the evaluators read.
 *
 * Nodes, which users see, are mutable and open to subclassing. Terms are private, keep their meaning and
 * are cheap to make, so `evaluate` builds no nodes, and compiled code is immune to later edits.
 */
import type { Step } from '../evaluation/frame.js'
import type { MathNode, NodeEvaluator } from '../nodes/node.js'
import type { Span } from '../span.js'

export interface ConstantTerm extends Span {
  kind: 'constant'
  value: unknown
}

export interface SymbolTerm extends Span {
  kind: 'symbol'
  name: string
}

export interface OperatorTerm extends Span {
  kind: 'operator'
  op: string
  fn: string
  args: Term[]
  style: 'explicit' | 'implicit' | 'percentage'
}

export interface GroupTerm extends Span {
  kind: 'group'
  content: Term
}

export interface CallTerm extends Span {
  kind: 'call'
  callee: Term
  args: Term[]
  optional: boolean
  /** The arguments as the user's own nodes, for functions with `rawArgs`. */
  nodes?: MathNode[]
}

export interface ArrayTerm extends Span {
  kind: 'array'
  items: Term[]
  /** Written `(1, 2)`: always an Array, whose items need not have one size. */
  isList: boolean
}

export interface ObjectTerm extends Span {
  kind: 'object'
  properties: [name: string, value: Term][]
}

export interface IndexTerm extends Span {
  kind: 'index'
  dimensions: Term[]
  dotNotation: boolean
}

export interface AccessTerm extends Span {
  kind: 'access'
  object: Term
  index: IndexTerm
  optional: boolean
}

export interface AssignmentTerm extends Span {
  kind: 'assignment'
  target: SymbolTerm | AccessTerm
  value: Term
}

export interface DefinitionTerm extends Span {
  kind: 'definition'
  name: string
  params: string[]
  types: string[]
  body: Term
}

export interface ArrowTerm extends Span {
  kind: 'arrow'
  params: string[]
  body: Term
}

/** Statements in round brackets. */
export interface SequenceTerm extends Span {
  kind: 'sequence'
  statements: Term[]
}

export interface BlockTerm extends Span {
  kind: 'block'
  statements: { term: Term; visible: boolean }[]
}

export interface ConditionalTerm extends Span {
  kind: 'conditional'
  condition: Term
  ifTrue: Term
  ifFalse: Term
}

export interface RangeTerm extends Span {
  kind: 'range'
  from: Term
  to: Term
  step: Term | undefined
}

export interface RelationalTerm extends Span {
  kind: 'relational'
  relations: string[]
  operands: Term[]
}

/** A node of a user's own class, which brings its own evaluation. */
export interface CustomTerm extends Span {
  kind: 'custom'
  node: MathNode
  run?: NodeEvaluator
}

export type Term = (
  | ConstantTerm
  | SymbolTerm
  | OperatorTerm
  | GroupTerm
  | CallTerm
  | ArrayTerm
  | ObjectTerm
  | IndexTerm
  | AccessTerm
  | AssignmentTerm
  | DefinitionTerm
  | ArrowTerm
  | SequenceTerm
  | BlockTerm
  | ConditionalTerm
  | RangeTerm
  | RelationalTerm
  | CustomTerm
) & {
  comment?: string
  /** The interpreter's closure for it, once there is one. */
  closure?: Step
}

/** The name in `a.b` or `a["b"]`. */
export function propertyOf({ dimensions }: IndexTerm): string | undefined {
  const [first] = dimensions
  return dimensions.length === 1 && first.kind === 'constant' && typeof first.value === 'string'
    ? first.value
    : undefined
}

export function inRoundBrackets(term: Term): Term[] | undefined {
  if (term.kind === 'group') return [term.content]
  if (term.kind === 'sequence') return term.statements
  return term.kind === 'array' && term.isList ? term.items : undefined
}

/** The arguments, if a term is written like `f(1)(2)`: a product, unless its first factor turns out to be a function. */
export function trailingArguments({ style, args }: OperatorTerm): Term[] | undefined {
  if (style !== 'implicit' || args.length !== 2) return undefined
  const [first, second] = args
  const isChained = first.kind === 'operator' && first.style === 'implicit'
  if (!isChained && first.kind !== 'call' && first.kind !== 'group' && first.kind !== 'sequence')
    return undefined
  return second.kind === 'sequence' ? undefined : inRoundBrackets(second)
}

/** The operators down the left side of `a + b + c + …`, innermost last. Such a sum is too deep for recursion. */
export function leftSpine(term: OperatorTerm): OperatorTerm[] {
  const spine = [term]
  for (let next = term.args[0]; next?.kind === 'operator'; next = next.args[0]) spine.push(next)
  return spine
}

/** `a + 5%` is `a + a * 5%`, with one term for `a`. This is that product, so that `a` can be evaluated once. */
export function shareIn({ args }: OperatorTerm): OperatorTerm | undefined {
  const [whole, part] = args
  return args.length === 2 && part.kind === 'operator' && part.fn === 'multiply' && part.args[0] === whole
    ? part
    : undefined
}
