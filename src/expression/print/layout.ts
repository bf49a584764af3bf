import { isRangeNode, isSymbolNode } from '../../core/is-node.js'
import { mapPacked } from '../../kernels/lists.js'
import type { MathNode } from '../nodes/node.js'
import type { OperatorNode } from '../nodes/operator-node.js'
import type { BuiltInNode } from '../nodes/types.js'
import { Level } from '../syntax/operators.js'
import {
  bracketsOfFactors,
  formsRatio,
  isJuxtaposed,
  isLoose,
  isLooseObject,
  levelOf,
  needsBrackets,
  printed,
  printOperators,
  printsAsCall,
  shown,
  signOf,
} from './grouping.js'
import { DEFAULTS, type PrintOptions } from './options.js'

export type Role =
  | 'prefix'
  | 'postfix'
  | 'infix'
  | 'implicit'
  | 'assignment'
  | 'arrow'
  | 'property'
  | 'conditional'
  | 'range'
  | 'accessor'

/** How the tokens of source text are written. Text and HTML share their layout, and differ in this. */
export interface Notation {
  method: 'toString' | 'toHTML'
  comma: string
  semicolon: string
  lineBreak: string
  constant(value: unknown, options?: PrintOptions): string
  name(name: string, role: 'symbol' | 'function' | 'parameter' | 'property' | 'key'): string
  operator(sign: string, role: Role): string
  enclose(text: string, brackets: '()' | '[]' | '{}', isCall?: boolean): string
}

function operator(node: OperatorNode, operands: string[], notation: Notation, options: PrintOptions): string {
  if (printsAsCall(node))
    return notation.name(node.fn, 'function') + notation.enclose(operands.join(notation.comma), '()', true)
  const isUnary = operands.length === 1
  const brackets = isJuxtaposed(node, options) && bracketsOfFactors(node, options)
  const role = isUnary
    ? levelOf(node, options) === Level.prefix
      ? 'prefix'
      : 'postfix'
    : brackets
      ? 'implicit'
      : 'infix'
  const sign = notation.operator(node.op, role)
  // Unlike `Array#join`, adding strings does not copy the text so far at each step of a long chain.
  let text = role === 'prefix' ? sign : ''
  for (let i = 0; i < operands.length; i++) {
    const isEnclosed = brackets
      ? brackets[i]
      : needsBrackets(node, i, options) || (i === 1 && node.fn === 'divide' && formsRatio(node, options))
    text += (i ? sign : '') + (isEnclosed ? notation.enclose(operands[i], '()') : operands[i])
  }
  return role === 'postfix' ? text + sign : text
}

/** A node as source text, in the given notation. */
export function layOut(given: MathNode, notation: Notation, passed?: PrintOptions): string {
  const node = given as BuiltInNode
  const { type } = node
  if (type === 'ConstantNode') return notation.constant(node.value, passed)
  if (type === 'SymbolNode') return notation.name(node.name, 'symbol')
  return type === 'OperatorNode' ? operators(node, notation, passed) : structure(node, notation, passed)
}

const operators = (node: OperatorNode, notation: Notation, passed?: PrintOptions): string =>
  printOperators(node, notation.method, passed, (link, operands, options) =>
    operator(link, operands, notation, options),
  )

export type Structure = Exclude<BuiltInNode, { type: 'ConstantNode' | 'SymbolNode' | 'OperatorNode' }>

function structure(node: Structure, notation: Notation, passed?: PrintOptions): string {
  const options = passed ?? DEFAULTS
  const { method, comma, enclose, name, operator: sign } = notation
  const print = (child: MathNode): string => printed(child, method, passed)
  const list = (children: MathNode[]): string => mapPacked(children, print).join(comma)
  const wrapped = (child: MathNode, needed: boolean): string =>
    needed ? enclose(print(child), '()') : print(child)
  const part = (child: MathNode, level: number): string => wrapped(child, isLoose(child, level, options))
  const object = (child: MathNode): string => wrapped(child, isLooseObject(child, options))

  switch (node.type) {
    case 'ParenthesisNode':
      return wrapped(node.content, shown(node, options) === node)
    case 'FunctionNode': {
      const { fn } = node
      const callee = isSymbolNode(fn) && method === 'toHTML' ? name(fn.name, 'function') : object(fn)
      return callee + (node.optional ? sign('?.', 'accessor') : '') + enclose(list(node.args), '()', true)
    }
    case 'ArrayNode':
      if (!node.forceArray) return enclose(list(node.items), '[]')
      return enclose(list(node.items) + (node.items.length === 1 ? comma.trim() : ''), '()')
    case 'ObjectNode': {
      const entries = Object.entries(node.properties)
      return enclose(
        entries.map(([key, value]) => name(key, 'key') + sign(':', 'property') + print(value)).join(comma),
        '{}',
      )
    }
    case 'IndexNode':
      return node.dotNotation
        ? sign('.', 'accessor') + name(String(node.getObjectProperty()), 'property')
        : enclose(list(node.dimensions), '[]')
    case 'AccessorNode': {
      const optional = node.optionalChaining ? sign(node.index.dotNotation ? '?' : '?.', 'accessor') : ''
      return object(node.object) + optional + print(node.index)
    }
    case 'AssignmentNode':
      return (
        print(node.object) +
        (node.index ? print(node.index) : '') +
        sign('=', 'assignment') +
        part(node.value, Level.assignment)
      )
    case 'FunctionAssignmentNode': {
      const params = node.params.map((param) => name(param, 'parameter')).join(comma)
      return (
        name(node.name, 'function') +
        enclose(params, '()') +
        sign('=', 'assignment') +
        part(node.expr, Level.assignment)
      )
    }
    case 'ArrowNode': {
      const params = node.params.map((param) => name(param, 'parameter')).join(comma)
      return (
        (node.params.length === 1 ? params : enclose(params, '()')) + sign('=>', 'arrow') + print(node.expr)
      )
    }
    case 'SequenceNode': {
      const statements = node.statements
        .map(print)
        .join(notation.semicolon + (method === 'toString' ? ' ' : ''))
      return enclose(statements + (node.statements.length === 1 ? notation.semicolon : ''), '()')
    }
    case 'BlockNode':
      return node.blocks
        .map((block) => print(block.node) + (block.visible ? '' : notation.semicolon))
        .join(notation.lineBreak)
    case 'ConditionalNode': {
      const branch = (child: MathNode): string =>
        wrapped(child, child.type === 'OperatorNode' || isLoose(child, Level.conditional, options))
      // The colon of a range would end the first branch.
      const hasColon =
        levelOf(node.trueExpr, options) <= Level.range && node.trueExpr.filter(isRangeNode).length > 0
      const ifTrue = hasColon ? wrapped(node.trueExpr, true) : branch(node.trueExpr)
      return (
        branch(node.condition) +
        sign('?', 'conditional') +
        ifTrue +
        sign(':', 'conditional') +
        branch(node.falseExpr)
      )
    }
    case 'RangeNode':
      return [node.start, node.step, node.end]
        .flatMap((bound) => (bound ? [part(bound, Level.range)] : []))
        .join(sign(':', 'range'))
    case 'RelationalNode':
      return node.params
        .map(
          (param, i) =>
            (i ? sign(signOf(node.conditionals[i - 1]), 'infix') : '') + part(param, Level.relation),
        )
        .join('')
    default:
      node satisfies never
      throw new Error(`_${method} not implemented for ${(node as MathNode).type}`)
  }
}
