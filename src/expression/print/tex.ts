import { visibleSlot } from '../../core/instance/namespace.js'
import type { Registry } from '../../core/instance/registry.js'
import { isArrayNode, isSymbolNode } from '../../core/is-node.js'
import type { ArrayNode } from '../nodes/array-node.js'
import type { MathNode } from '../nodes/node.js'
import type { OperatorNode } from '../nodes/operator-node.js'
import type { BuiltInNode } from '../nodes/types.js'
import { Level } from '../syntax/operators.js'
import {
  isJuxtaposed,
  isLoose,
  isLooseObject,
  levelOf,
  needsBrackets,
  opening,
  printOperators,
  printsAsCall,
  shown,
} from './grouping.js'
import type { Structure } from './layout.js'
import { DEFAULTS, type PrintOptions } from './options.js'
import { callTex, customTex } from './tex-functions.js'
import { constantTex, escapeTex, follow, inParentheses, symbolTex, texSign } from './tex-symbols.js'
import { textbookOperatorTex, textbookTex } from './tex-textbook.js'

/** A fraction or a list of cases holds together by its shape. */
const isStacked = (node: BuiltInNode): boolean =>
  node.type === 'ConditionalNode' || (node.type === 'OperatorNode' && node.fn === 'divide')

/** Whether the LaTeX ends in a superscript, after which a second one is an error. */
const endsRaised = (tex: string): boolean => /\^(?:[^{]|\\[a-z]+|\{.*\})$/s.test(tex)

function bracketed(node: OperatorNode, i: number, options: PrintOptions): boolean {
  const operand = shown(node.args[i], options)
  if (options.parenthesis === 'all') return needsBrackets(node, i, options)
  if (node.fn === 'divide' || (node.fn === 'pow' && i === 1)) return false
  const { type } = operand
  if (type === 'SymbolNode' || isStacked(operand)) return false
  if (needsBrackets(node, i, options)) return true
  if (type === 'ConstantNode' && levelOf(node, options) > Level.prefix)
    return constantTex(operand.value, options).includes('\\cdot')
  if (i === 0 || !isJuxtaposed(node, options)) return false
  // Side by side, two numbers would read as one, and a sign as a difference.
  const isApart =
    shown(node.args[i - 1], options).type === 'ParenthesisNode' || needsBrackets(node, i - 1, options)
  return levelOf(operand, options) === Level.prefix || (opening(operand, options) === 'number' && !isApart)
}

function operatorTex(node: OperatorNode, operands: string[], options: PrintOptions): string {
  const { fn, args } = node
  if (printsAsCall(node)) return `\\mathrm{${escapeTex(fn)}}${inParentheses(operands.join(','))}`
  const parts: string[] = []
  for (let i = 0; i < operands.length; i++)
    parts.push(bracketed(node, i, options) ? inParentheses(operands[i]) : operands[i])
  const textbook = options.style === 'textbook' && textbookOperatorTex(node, parts, options)
  if (textbook) return textbook
  const left = parts[0]
  const right = parts[1]
  const sign = isJuxtaposed(node, options) ? '~' : (texSign(fn) ?? escapeTex(node.op))
  if (args.length === 1) {
    if (levelOf(node, options) === Level.prefix) return follow(sign, left)
    return (sign.startsWith('^') && endsRaised(left) ? `{${left}}` : left) + sign
  }
  if (fn === 'divide') return `\\frac{${left}}{${right}}`
  if (fn === 'pow')
    return `${isStacked(shown(args[0], options)) ? inParentheses(`{${operands[0]}}`) : `{${left}}`}^{${right}}`
  let tex = left
  // A degree sign straight after `.^` would be a second superscript.
  for (let i = 1; i < parts.length; i++)
    tex += follow(sign, fn === 'dotPow' && /^\s*\^/.test(parts[i]) ? `{${parts[i]}}` : parts[i])
  return tex
}

/** A vector is a column. Deeper levels of nesting are rows and columns in turn. */
function matrixTex({ items }: ArrayNode, options: PrintOptions | undefined, isRow = false): string {
  const isMixed = items.some(isArrayNode) && !items.every(isArrayNode)
  const cells = items.map((item) =>
    isArrayNode(item) ? matrixTex(item, options, !isRow) : item.toTex(options),
  )
  const body = cells.join(isRow || isMixed ? '&' : '\\\\')
  return isRow && !isMixed ? body : `\\begin{bmatrix}${body}\\end{bmatrix}`
}

function nameTex(name: string, registry: Registry): string {
  const slot = visibleSlot(registry, name)
  const isMember = slot && !slot.factory?.meta?.soft
  return symbolTex(name, !isMember && !!registry.find('Unit')?.isValuelessUnit(name))
}

/** A node as LaTeX for math mode. The instance says which names are units, and which functions have their own notation. */
export function toTex(given: MathNode, registry: Registry, passed?: PrintOptions): string {
  const node = given as BuiltInNode
  const textbook = passed?.style === 'textbook' && textbookTex(node, registry, passed)
  if (textbook) return textbook
  const { type } = node
  if (type === 'ConstantNode') return constantTex(node.value, passed)
  if (type === 'SymbolNode') return nameTex(node.name, registry)
  return type === 'OperatorNode'
    ? printOperators(node, 'toTex', passed, operatorTex)
    : structureTex(node, registry, passed)
}

function structureTex(node: Structure, registry: Registry, passed?: PrintOptions): string {
  const options = passed ?? DEFAULTS
  const print = (child: MathNode): string => child.toTex(passed)
  const wrapped = (child: MathNode, needed: boolean): string =>
    needed ? inParentheses(print(child)) : print(child)
  const part = (child: MathNode, level: number): string => wrapped(child, isLoose(child, level, options))
  const indexed = (object: MathNode, index: MathNode): string => {
    const base = wrapped(object, isLooseObject(object, options))
    const subscript = print(index)
    const inner = shown(object, options)
    const hasSubscript =
      inner.type === 'FunctionNode' || (inner.type === 'AccessorNode' && !inner.index.dotNotation)
    return (hasSubscript && subscript.startsWith('_') ? `{${base}}` : base) + subscript
  }

  switch (node.type) {
    case 'ParenthesisNode':
      return wrapped(node.content, shown(node, options) === node)
    case 'FunctionNode': {
      const own = isSymbolNode(node.fn) ? Object(registry.find(node.name)).toTex : undefined
      return customTex(own, node, passed) ?? callTex(node, passed)
    }
    case 'ArrayNode':
      return node.forceArray ? inParentheses(node.items.map(print).join(',')) : matrixTex(node, passed)
    case 'ObjectNode': {
      const rows = Object.entries(node.properties).map(
        ([key, value]) => `\\mathbf{${escapeTex(key)}:} & ${print(value)}\\\\`,
      )
      return `\\left\\{\\begin{array}{ll}${rows.join('\n')}\\end{array}\\right\\}`
    }
    case 'IndexNode':
      return node.dotNotation
        ? `.${escapeTex(String(node.getObjectProperty()))}`
        : `_{${node.dimensions.map(print).join(',')}}`
    case 'AccessorNode':
      return indexed(node.object, node.index)
    case 'AssignmentNode':
      return `${node.index ? indexed(node.object, node.index) : print(node.object)}=${part(node.value, Level.assignment)}`
    case 'FunctionAssignmentNode': {
      const params = node.params.map((name) => symbolTex(name).trim()).join(',')
      return `\\mathrm{${escapeTex(node.name)}}${inParentheses(params)}=${part(node.expr, Level.assignment)}`
    }
    case 'ArrowNode': {
      const params = node.params.map((name) => symbolTex(name).trim()).join(',')
      return `${node.params.length === 1 ? params : inParentheses(params)}\\mapsto ${print(node.expr)}`
    }
    case 'SequenceNode':
      return inParentheses(node.statements.map(print).join(';\\;'))
    case 'BlockNode':
      return node.blocks.map((block) => print(block.node) + (block.visible ? '' : ';')).join('\\;\\;\n')
    case 'ConditionalNode':
      return `\\begin{cases} {${print(node.trueExpr)}}, &\\quad{\\text{if }\\;${print(node.condition)}}\\\\{${print(node.falseExpr)}}, &\\quad{\\text{otherwise}}\\end{cases}`
    case 'RangeNode':
      return [node.start, node.step, node.end]
        .flatMap((bound) => (bound ? [part(bound, Level.range)] : []))
        .join(':')
    case 'RelationalNode':
      return node.params
        .map((param, i) => {
          const relation = node.conditionals[i - 1]
          return follow(i ? (texSign(relation) ?? escapeTex(relation)) : '', part(param, Level.relation))
        })
        .join('')
    default:
      node satisfies never
      throw new Error(`_toTex not implemented for ${(node as MathNode).type}`)
  }
}
