/** Where brackets go, so that printed text reads as the tree that it came from. */

import { isConstantNode, isOperatorNode, isParenthesisNode } from '../../core/is-node.js'
import { spend } from '../../kernels/budget.js'
import { formatValue } from '../../scalars/format.js'
import type { MathNode } from '../nodes/node.js'
import type { OperatorNode } from '../nodes/operator-node.js'
import { checkMentions, isShare } from '../nodes/shares.js'
import type { BuiltInNode } from '../nodes/types.js'
import { formOfNode } from '../syntax/forms.js'
import { INFIX, Level, POSTFIX, PREFIX } from '../syntax/operators.js'
import { DEFAULTS, type PrintOptions } from './options.js'

/** By function, since a node built by hand may have any text as its `op`. */
const LEVELS = new Map(
  [...INFIX.values(), ...PREFIX.values(), ...POSTFIX.values()].map((o) => [o.fn, o.level]),
)
const SIGNS = new Map([...INFIX].map(([sign, { fn }]) => [fn, sign]))

export const levelOfFunction = (fn: string): number | undefined => LEVELS.get(fn)

export const signOf = (fn: string): string => SIGNS.get(fn) ?? fn

/** The node that is printed for `node`. */
export const shown = (node: MathNode, { parenthesis = 'keep' }: PrintOptions): BuiltInNode =>
  (parenthesis !== 'keep' && isParenthesisNode(node) ? node.getContent() : node) as BuiltInNode

export const isJuxtaposed = (node: OperatorNode, options: PrintOptions): boolean =>
  node.implicit && node.fn === 'multiply' && options.implicit !== 'show'

/** Operators that have no notation for their number of operands are printed as calls. */
export const printsAsCall = ({ fn, args }: OperatorNode): boolean =>
  args.length === 0 || (args.length > 2 && fn !== 'add' && fn !== 'multiply')

/** A value such as `-3`, `1/2`, `5 cm` or `1 + 2i` binds like the operator in its text. */
function levelOfValue(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return value < 0 ? Level.prefix : Level.primary
  const text = typeof value === 'object' ? formatValue(value) : '"'
  if (/^["[{]/.test(text)) return Level.primary
  if (/ [+-] /.test(text)) return Level.sum
  if (text.includes('/')) return Level.product
  if (/ |\di$/.test(text)) return Level.implicitProduct
  return text.startsWith('-') ? Level.prefix : Level.primary
}

export function levelOf(given: MathNode, options: PrintOptions): number {
  const node = shown(given, options)
  const { type } = node
  if (type === 'SymbolNode') return Level.primary
  if (type === 'ConstantNode') return levelOfValue(node.value)
  return type === 'OperatorNode' ? levelOfOperator(node, options) : (formOfNode(type)?.level ?? Level.primary)
}

function levelOfOperator(node: OperatorNode, options: PrintOptions): number {
  if (printsAsCall(node)) return Level.primary
  if (isJuxtaposed(node, options)) return Level.implicitProduct
  return (
    LEVELS.get(node.fn) ?? (node.args.length === 1 ? POSTFIX : INFIX).get(node.op)?.level ?? Level.primary
  )
}

/** Whether a part of a range, conditional, assignment or chain of comparisons at `level` needs brackets. */
export const isLoose = (part: MathNode, level: number, options: PrintOptions): boolean =>
  options.parenthesis === 'all' || levelOf(part, options) <= level

/** Whether a node needs brackets before `[`, `.` or `?.`. */
export function isLooseObject(object: MathNode, options: PrintOptions): boolean {
  const node = shown(object, options)
  return node.type === 'OperatorNode' || levelOf(node, options) < Level.primary || isNumeral(node)
}

function isNumeral(node: MathNode): boolean {
  return isConstantNode(node) && /^-?[\d.]/.test(formatValue(node.value))
}

type Edge = 'name' | 'number' | 'bracket' | 'other'

/** What the text of a node starts with. */
export function opening(given: MathNode, options: PrintOptions): Edge {
  const node = shown(given, options)
  switch (node.type) {
    case 'ParenthesisNode':
    case 'SequenceNode':
      return 'bracket'
    case 'ConstantNode':
      if (typeof node.value === 'string' || levelOfValue(node.value) === Level.prefix) return 'other'
      return isNumeral(node) ? 'number' : 'name'
    case 'ArrayNode':
      return node.forceArray ? 'bracket' : 'other'
    case 'ObjectNode':
      return 'other'
    case 'FunctionNode':
      return opening(node.fn, options)
    case 'AccessorNode':
      return isLooseObject(node.object, options) ? 'bracket' : opening(node.object, options)
    case 'OperatorNode': {
      const level = levelOf(node, options)
      if (level === Level.primary) return 'name'
      if (level === Level.prefix) return 'other'
      return needsBrackets(node, 0, options) ? 'bracket' : opening(node.args[0], options)
    }
    // All but a symbol are in brackets, or part of an accessor, wherever this is asked.
    case 'SymbolNode':
    case 'ArrowNode':
    case 'AssignmentNode':
    case 'BlockNode':
    case 'ConditionalNode':
    case 'FunctionAssignmentNode':
    case 'IndexNode':
    case 'RangeNode':
    case 'RelationalNode':
      return 'name'
    default:
      node satisfies never
      return 'name'
  }
}

/** What the text of a node ends with. A number counts only as a whole factor, with or without a sign. */
function closing(given: MathNode, options: PrintOptions): Edge {
  const node = shown(given, options)
  if (node.type === 'ParenthesisNode' || node.type === 'SequenceNode') return 'bracket'
  if (node.type === 'SymbolNode' || node.type === 'AccessorNode') return 'name'
  if (node.type === 'ConstantNode') return 'number'
  const level = levelOf(node, options)
  if (node.type !== 'OperatorNode' || level >= Level.postfix) return 'other'
  const last = node.args.length - 1
  if (needsBrackets(node, last, options)) return 'bracket'
  const edge = closing(node.args[last], options)
  return edge === 'number' && level > Level.prefix ? 'other' : edge
}

/** Whether `a + (b - c)` or `a * (b / c)` keeps its value without the brackets. */
function regroups(fn: string, right: MathNode, level: number, options: PrintOptions): boolean {
  if (fn === 'add') return true
  if (fn === 'dotMultiply') return isOperatorNode(right) && right.isPercentage
  if (fn !== 'multiply') return false
  let link = shown(right, options)
  while (link.type === 'OperatorNode' && levelOf(link, options) === level) {
    if (link.fn !== 'multiply' && link.fn !== 'divide') return false
    link = shown(link.args[0], options)
  }
  return true
}

/** Whether a node is a product like `1 / 2 x`, whose leading ratio the parser reads as one factor. */
function leadsWithRatio(node: BuiltInNode, options: PrintOptions): boolean {
  if (node.type !== 'OperatorNode' || node.args.length < 2 || !isJuxtaposed(node, options)) return false
  const ratio = shown(node.args[0], options)
  if (ratio.type !== 'OperatorNode' || ratio.fn !== 'divide' || ratio.args.length !== 2) return false
  const [above, below] = ratio.args.map((arg) => shown(arg, options))
  const unsigned = isOperatorNode(above) && above.fn === 'unaryMinus' ? above.args[0] : above
  const isPlain = (part: MathNode): boolean => isNumeral(part) && levelOf(part, options) === Level.primary
  return isPlain(unsigned) && isPlain(below)
}

const BARE_UNDER_ALL = new Set(['ArrayNode', 'ConstantNode', 'SymbolNode'])

/** Whether precedence and associativity call for brackets around operand `i`. */
export function needsBrackets(node: OperatorNode, i: number, options: PrintOptions): boolean {
  const operand = shown(node.args[i], options)
  if (options.parenthesis === 'all' && !BARE_UNDER_ALL.has(operand.type)) return true
  const inner = levelOf(operand, options)
  if (inner === Level.primary) return false
  const level = levelOfOperator(node, options)
  if (inner === Level.prefix && operand.type === 'ConstantNode')
    return level > inner && !(level === Level.power && i === 1)
  if (inner > level && (i === 0 || level !== Level.product)) return false
  if (i === 0 && leadsWithRatio(node as BuiltInNode, options)) return false
  if (level === Level.product && i > 0 && node.fn !== 'multiply' && leadsWithRatio(operand, options))
    return true
  if (inner !== level) return inner < level
  if (node.args.length === 1)
    return node.fn !== 'factorial' || !isOperatorNode(operand) || operand.fn !== 'ctranspose'
  if (level === Level.relation) return true
  if (level === Level.power) return i === 0
  return i > 0 && !regroups(node.fn, operand, level, options)
}

/** Brackets for all factors of a product without a sign, with those that keep it from being misread. */
export function bracketsOfFactors(node: OperatorNode, options: PrintOptions): boolean[] {
  const { args } = node
  const brackets = args.map((_, i) => needsBrackets(node, i, options))
  for (let i = 1; i < args.length; i++) {
    const before = brackets[i - 1] ? 'bracket' : closing(args[i - 1], options)
    const start = brackets[i] ? 'bracket' : opening(args[i], options)
    const left = shown(args[i - 1], options)
    const takesNumber =
      brackets[i - 1] ||
      left.type === 'ParenthesisNode' ||
      (before === 'name' && left.type !== 'OperatorNode')
    if (start === 'other' || (start === 'number' && !takesNumber)) brackets[i] = true
    // `a (b)` would be a call.
    if (before === 'name' && (brackets[i] || start === 'bracket')) brackets[i - 1] = true
  }
  return brackets
}

/** Whether the first factor of a product without a sign is a bare number, and no power or factorial of one. */
function leadsWithNumber(given: MathNode, options: PrintOptions): boolean {
  const node = shown(given, options)
  if (node.type !== 'OperatorNode') return isNumeral(node)
  return levelOf(node, options) < Level.power && leadsWithNumber(node.args[0], options)
}

/** Whether a divisor needs brackets because `1 / 2 x` would be half of x. */
export const formsRatio = (node: OperatorNode, options: PrintOptions): boolean =>
  levelOf(node.args[1], options) === Level.implicitProduct &&
  opening(node.args[1], options) === 'number' &&
  leadsWithNumber(node.args[1], options) &&
  !needsBrackets(node, 0, options) &&
  closing(node.args[0], options) === 'number'

type Method = 'toString' | 'toHTML' | 'toTex'

/** `node[method](options)`, which V8 is slower to look up. */
export const printed = (node: MathNode, method: Method, options: PrintOptions | undefined): string =>
  method === 'toString'
    ? node.toString(options)
    : method === 'toTex'
      ? node.toTex(options)
      : node.toHTML(options)

function isUsualOperator(node: MathNode | undefined, method: Method): node is OperatorNode {
  if (node?.type !== 'OperatorNode') return false
  if (method === 'toString') return 'isBuiltIn' in node.toString && 'isBuiltIn' in node._toString
  if (method === 'toTex') return 'isBuiltIn' in node.toTex && 'isBuiltIn' in node._toTex
  return 'isBuiltIn' in node.toHTML && 'isBuiltIn' in node._toHTML
}

/**
 * Prints an operator with `join`, which receives the operands' text. It works up the left side with
 * a loop, for as long as the nodes there print in the usual way.
 */
export function printOperators(
  root: OperatorNode,
  method: Method,
  options: PrintOptions | undefined,
  join: (node: OperatorNode, operands: string[], options: PrintOptions) => string,
): string {
  const isUsual = typeof options?.handler !== 'function'
  const settings = options ?? DEFAULTS
  if (!isUsual) checkMentions(root)
  const spine = [root]
  for (let next = root.args[0]; isUsual && isUsualOperator(next, method); next = next.args[0])
    spine.push(next)
  spend(20 * spine.length)
  let text = ''
  for (let at = spine.length - 1; at >= 0; at--) {
    const { args } = spine[at]
    const operands: string[] = []
    for (let i = 0; i < args.length; i++) {
      const arg = args[i]
      if (i === 0 && at < spine.length - 1) operands.push(text)
      // `a + 5%` holds `a` twice, and the time for a chain of those would double at each step.
      else if (i === 1 && isUsual && isShare(arg, args[0]) && isUsualOperator(arg, method))
        operands.push(join(arg, [operands[0], printed(arg.args[1], method, options)], settings))
      else operands.push(printed(arg, method, options))
    }
    text = join(spine[at], operands, settings)
  }
  return text
}
