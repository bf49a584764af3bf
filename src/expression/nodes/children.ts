import { isNode } from '../../core/is.js'
import { confineNode } from './confinement.js'
import type { MathNode } from './node.js'

export function requireThat(condition: boolean, complaint: string): asserts condition {
  if (!condition) throw new TypeError(complaint)
}

/** The base of every instance's `Node`. */
export class NodeBase {
  constructor() {
    confineNode(this)
  }
}

/** `isNode`, but quick for our own. */
export const isAnyNode = (x: unknown): x is MathNode => x instanceof NodeBase || isNode(x)

/** What a callback gave in place of a child. */
export function checkedChild(replacement: MathNode): MathNode {
  requireThat(isAnyNode(replacement), 'Callback function must return a Node')
  return replacement
}

export function isNodeList(list: unknown): list is MathNode[] {
  if (!Array.isArray(list)) return false
  for (let i = 0; i < list.length; i++) if (!isAnyNode(list[i])) return false
  return true
}
