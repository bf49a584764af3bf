import { hasOwn } from '../../core/has-own.js'
import { isFunctionNode } from '../../core/is-node.js'
import { type FormatArgument, formatValue } from '../../scalars/format.js'
import type { FunctionNode } from '../nodes/function-node.js'
import type { MathNode } from '../nodes/node.js'

type Handler<Node> = (node: Node, options: PrintOptions) => string | undefined

export interface PrintOptions {
  /** `keep` prints the parentheses of the source, `auto` only those that are needed, `all` one pair per operand. */
  parenthesis?: 'keep' | 'auto' | 'all'
  /** Whether an implicit product gets a sign. */
  implicit?: 'hide' | 'show'
  /** For `toTex`: `textbook` writes subscripts, plain digits, products without a dot, and the signs of calculus. */
  style?: 'textbook'
  /** Prints a node in place of the default, unless it returns undefined. An object has one per function name. */
  handler?: Handler<MathNode> | Record<string, Handler<FunctionNode>>
  /** Anything else is passed on to handlers. */
  [option: string]: unknown
}

export const DEFAULTS: PrintOptions = {}

/** Whether `format` writes a number as JavaScript does, when it has no options. */
const isEveryday = (x: number): boolean => x === 0 || (Math.abs(x) >= 1e-3 && Math.abs(x) < 1e5)

/** A printer's options also serve as those of `format`, which passes a node whatever it was given. */
export const formatConstant = (value: unknown, options: PrintOptions | undefined): string =>
  (options === undefined || options === DEFAULTS) && typeof value === 'number' && isEveryday(value)
    ? String(value)
    : formatValue(value, options as FormatArgument | undefined)

export function viaHandler(node: MathNode, options: PrintOptions | undefined): string | undefined {
  const handler = options?.handler
  if (!options || handler === undefined) return undefined
  if (typeof handler === 'function') return handler(node, options)
  if (typeof handler !== 'object') throw new TypeError('Object or function expected as callback')
  return handler && isFunctionNode(node) && hasOwn(handler, node.name)
    ? handler[node.name](node, options)
    : undefined
}
