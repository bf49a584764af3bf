/** Whole numbers above 2^53 in a tree of doubles: they evaluate to the nearest double, and keep their digits for algebra and print. */
import type { Registry } from '../../core/instance/registry.js'
import { isConstantNode } from '../../core/is-node.js'
import type { Dialect } from '../syntax/operand-parser.js'
import type { MathNode } from './node.js'

export const hasLongDigits = (text: string): boolean => /\d{16}/.test(text)

/** The exact value of such a node, unless a program has given it another. */
export function digitsOf(node: MathNode & { value?: unknown; digits?: string }): string | undefined {
  return node.digits && Number(node.digits) === node.value ? node.digits : undefined
}

export function longInteger(digits: string, registry: Registry): MathNode {
  const ConstantNode = registry.require('ConstantNode')
  const node = new ConstantNode(Number(digits))
  const plain = (): MathNode => new ConstantNode(node.value)
  const copy = (): MathNode => (digitsOf(node) ? longInteger(digits, registry) : plain())
  // JSON has no long numbers, and `number("…")` has both the value and the digits.
  const stored = (): MathNode => new (registry.require('FunctionNode'))('number', [new ConstantNode(digits)])
  const methods = {
    clone: copy,
    map: copy,
    toJSON: () => (digitsOf(node) ? stored() : plain()).toJSON(),
    _toString: () => digitsOf(node) ?? plain().toString(),
    _toTex: () => digitsOf(node) ?? plain().toTex(),
    _toHTML: () => (digitsOf(node) ? new ConstantNode(BigInt(digits)) : plain()).toHTML(),
  }
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(node, name, { value, writable: true, configurable: true })
  return Object.assign(node, { digits })
}

/** What `read` makes of a text, given a dialect in which long whole numbers lose no digits. */
export function readExactly(
  dialect: Dialect,
  registry: Registry,
  read: (exact: Dialect) => MathNode,
): MathNode {
  let count = 0
  function keep(text: string, value: unknown): unknown {
    if (typeof value !== 'number' && typeof value !== 'bigint') return value
    if (!/^\d+$/.test(text) || Number.isSafeInteger(Number(value))) return value
    count++
    return BigInt(text)
  }
  const root = read({
    ...dialect,
    number: (scanner) => keep(scanner.text(), dialect.number(scanner)),
    integer: (text) => keep(text, dialect.integer(text)),
  })
  if (count === 0 || registry.config.number === 'bigint') return root
  return root.transform((node) =>
    isConstantNode(node) && typeof node.value === 'bigint' ? longInteger(String(node.value), registry) : node,
  )
}
