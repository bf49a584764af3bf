/** `toTex({ style: 'textbook' })`: what a book would write, where that differs from the default. */
import { hasOwn } from '../../core/has-own.js'
import type { Registry } from '../../core/instance/registry.js'
import { isBigNumber } from '../../core/is.js'
import { isConstantNode, isFunctionNode, isOperatorNode, isSymbolNode } from '../../core/is-node.js'
import type { FunctionNode } from '../nodes/function-node.js'
import type { MathNode } from '../nodes/node.js'
import type { OperatorNode } from '../nodes/operator-node.js'
import type { BuiltInNode } from '../nodes/types.js'
import { Level } from '../syntax/operators.js'
import { levelOf, shown } from './grouping.js'
import type { PrintOptions } from './options.js'
import { escapeTex, follow, inParentheses, symbolTex } from './tex-symbols.js'

type Sign = 'sum' | 'prod' | 'int' | 'lim' | 'derivative'

const SIGNS: Readonly<Record<string, readonly [sign: Sign, ...counts: number[]]>> = {
  sumOver: ['sum', 4],
  summation: ['sum', 4],
  productOver: ['prod', 4],
  integralOver: ['int', 2, 4],
  integrate: ['int', 2, 4],
  limitAt: ['lim', 3, 4],
  limitOf: ['lim', 3, 4],
  derivativeAt: ['derivative', 2, 3],
  derivative: ['derivative', 2],
}

function signOf(node: MathNode): Sign | undefined {
  if (!isFunctionNode(node) || !hasOwn(SIGNS, node.name)) return undefined
  const [sign, ...counts] = SIGNS[node.name]
  return counts.includes(node.args.length) ? sign : undefined
}

const bare = (node: MathNode): BuiltInNode => shown(node, { parenthesis: 'auto' })

/** Whether a node ends in a sign that would take in a factor after it. */
function endsOpen(node: MathNode, options: PrintOptions): boolean {
  const inner = shown(node, options)
  if (!isOperatorNode(inner)) return !!signOf(inner)
  return /^(multiply|unaryMinus)$/.test(inner.fn) && endsOpen(inner.args[inner.args.length - 1], options)
}

function signTex(
  node: FunctionNode,
  sign: Sign,
  registry: Registry,
  options: PrintOptions,
): string | undefined {
  let args: MathNode[]
  try {
    args = node.args.map((arg, i) =>
      isConstantNode(arg) && typeof arg.value === 'string' && (sign !== 'lim' || i < 3)
        ? (registry.operation('parse')(arg.value) as MathNode)
        : arg,
    )
  } catch {
    return undefined
  }
  if (!isSymbolNode(args[1])) return undefined
  const [inner, x, a, b] = args.map((arg) => bare(arg).toTex(options).trim())
  const body = levelOf(bare(args[0]), options) <= Level.sum ? inParentheses(inner) : inner
  if (sign === 'int') return `\\int${a ? `_{${a}}^{${b}}` : ''} ${body}\\,d${x}`
  if (sign === 'derivative') return `\\frac{d${a ? `^{${a}}` : ''}}{d${x}${a ? `^{${a}}` : ''}} ${body}`
  if (sign !== 'lim') return `\\${sign}_{${x}=${a}}^{${b}} ${body}`
  const side = isConstantNode(args[3]) ? args[3].value : undefined
  if (b && side !== 'left' && side !== 'right') return undefined
  return `\\lim_{${x}\\to ${b ? `{${a}}^{${side === 'left' ? '-' : '+'}}` : a}} ${body}`
}

function nameTex(name: string): string | undefined {
  const [, base, subscript] = /^(\p{L}+)(?:_([\p{L}\d]+))?$/u.exec(name) ?? []
  const word = (text: string): string => {
    const tex = symbolTex(text).trim()
    return tex.length > 1 && /^\p{L}/u.test(tex) ? `\\mathrm{${escapeTex(text)}}` : tex
  }
  if (!base || (!subscript && base.length > 1)) return undefined
  return ` ${word(base)}${subscript ? `_{${subscript.length > 2 ? word(subscript) : subscript}}` : ''}`
}

/** Undefined where the default serves. */
export function textbookTex(
  node: BuiltInNode,
  registry: Registry,
  options: PrintOptions,
): string | undefined {
  if (node.type === 'SymbolNode') return nameTex(node.name)
  if (node.type === 'ConstantNode') {
    const isPlain =
      (typeof node.value === 'number' || isBigNumber(node.value)) &&
      options.notation === undefined &&
      options.precision === undefined
    return isPlain && /^-?[\d.]+$/.test(String(node.value)) ? String(node.value) : undefined
  }
  if (node.type !== 'FunctionNode') return undefined
  const sign = signOf(node)
  if (sign) return signTex(node, sign, registry, options)
  const args = (): string => node.args.map((arg) => bare(arg).toTex(options)).join(',')
  if (node.name === 'exp' && node.args.length === 1) return `e^{${args()}}`
  return /^[fgh]$/.test(node.name) ? ` ${node.name}${inParentheses(args())}` : undefined
}

/** `parts` are the operands with the brackets that they need. */
export function textbookOperatorTex(
  { fn, args, implicit }: OperatorNode,
  parts: string[],
  options: PrintOptions,
): string | undefined {
  if (args.length !== 2) return undefined
  const [left, right] = parts
  const [first, second] = args.map(bare)
  const unwrapped = (i: number): string =>
    shown(args[i], options).type === 'ParenthesisNode'
      ? parts[i].slice('\\left('.length, -'\\right)'.length)
      : parts[i]
  if (fn === 'divide') return `\\frac{${unwrapped(0)}}{${unwrapped(1)}}`
  if (fn === 'pow') {
    if (
      /^(1 \/ 2|0\.5)$/.test(
        second.type === 'OperatorNode' && second.args.every(isConstantNode) ? String(second) : '',
      )
    )
      return `\\sqrt{${first.toTex(options)}}`
    if (
      isFunctionNode(first) &&
      left.startsWith(`\\${first.name}\\left(`) &&
      /^(sin|cos|tan|cot|sec|csc)/.test(first.name) &&
      /^\d+$/.test(right)
    )
      return left.replace('\\left(', `^{${right}}\\left(`)
    const needsBrackets =
      left.startsWith('e^') || left.startsWith('\\frac') || !!signOf(shown(args[0], options))
    return `{${needsBrackets ? inParentheses(left) : left}}^{${unwrapped(1)}}`
  }
  if (fn !== 'multiply') return undefined
  const factor = endsOpen(args[0], options) ? inParentheses(left) : left
  if (implicit && isConstantNode(first) && isSymbolNode(second) && /^[gmsJKNVW]$/.test(second.name))
    return `${factor}\\,\\mathrm{${second.name}}`
  // Side by side, digits would join, a fraction would make a mixed number, and `f` would be called.
  const needsSign =
    /^[\s{]*([\d.+-]|\\frac|\\begin)/.test(right) ||
    (/\b[fgh](_\{.*\})?$/.test(factor) && /^\{?\\left\(/.test(right)) ||
    /\bd$|\\end\{\w+\}$/.test(factor)
  if (needsSign || (implicit && options.implicit === 'show')) return factor + follow('\\cdot', right)
  return /^\\mathrm/.test(right) || /\\mathrm\{[^{}]*\}$/.test(factor)
    ? `${factor}\\,${right}`
    : follow(factor, right)
}
