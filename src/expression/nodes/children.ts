import { isNode } from '../../core/is.js'
import { Located } from './located.js'
import type { Mapper, MathNode, Visitor } from './node.js'
import type { BuiltInNode } from './types.js'

export function requireThat(condition: boolean, complaint: string): asserts condition {
  if (!condition) throw new TypeError(complaint)
}

export function isNodeList(list: unknown): list is MathNode[] {
  if (!Array.isArray(list)) return false
  for (let i = 0; i < list.length; i++) if (!(list[i] instanceof Located || isNode(list[i]))) return false
  return true
}

/** Whether `node` is the share in `whole + 5%`, which the parser reads as `whole + whole * 5%` with one node for both. */
export function isShare(node: MathNode, whole: MathNode): boolean {
  const share = node as BuiltInNode
  return share.type === 'OperatorNode' && share.args[0] === whole && share.args.length === 2
}

/** What a callback gave in place of a child. */
export function checked(replacement: MathNode): MathNode {
  requireThat(isNode(replacement), 'Callback function must return a Node')
  return replacement
}

export function visitList(parent: MathNode, key: string, list: MathNode[], visit: Visitor): void {
  for (let i = 0; i < list.length; i++) visit(list[i], `${key}[${i}]`, parent)
}

export function mapList(parent: MathNode, key: string, list: MathNode[], replace: Mapper): MathNode[] {
  return list.map((child, i) => checked(replace(child, `${key}[${i}]`, parent)))
}

/** `Array#map` gives a holey array once it is optimized, and all code that has read such lists is then compiled again. */
export function mapPacked<From, To>(list: readonly From[], change: (item: From, i: number) => To): To[] {
  const result: To[] = []
  for (let i = 0; i < list.length; i++) result.push(change(list[i], i))
  return result
}
