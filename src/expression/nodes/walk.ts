/** Walks over whole trees. A long sum leans left and is too deep for recursion, so each of these can loop. */

import { isNode } from '../../core/is.js'
import { isOperatorNode } from '../../core/is-node.js'
import { spend } from '../../kernels/budget.js'
import { isAnyNode } from './children.js'
import type { Mapper, MathNode, TreeVisitor } from './node.js'
import type { OperatorNode } from './operator-node.js'
import { isShare, wholeAndRate } from './shares.js'
import type { BuiltInNode } from './types.js'

const NODE_WORK = 20

/** Up to this depth a walk recurses, which is quicker. */
const SHALLOW = 100

/** Each `whole + 5%` holds `whole` twice, so nesting doubles the work. A walk goes over it again only this often. */
const MOST_REVISITS = 64

/** Decides, for one walk, at which shares it leaves out the second mention of the whole. */
class Shares {
  private met = 0

  skips(node: MathNode, path: string | null, parent: MathNode | null): node is OperatorNode {
    const above = parent as BuiltInNode
    if (path !== 'args[1]' || above.type !== 'OperatorNode' || !isShare(node, above.args[0])) return false
    const rate = isOperatorNode(node) && node.args[1]
    return isOperatorNode(rate) && rate.isPercentage && ++this.met > MOST_REVISITS
  }
}

export function traverse(root: MathNode, visit: TreeVisitor): void {
  let depth = 0
  const shares = new Shares()
  const descend: TreeVisitor = (node, path, parent) => {
    if (depth === SHALLOW) return traverseInLoop([node, path, parent], visit, shares)
    spend(NODE_WORK)
    visit(node, path, parent)
    depth++
    if (shares.skips(node, path, parent)) descend(node.args[1], 'args[1]', node)
    else node.forEach(descend)
    depth--
  }
  descend(root, null, null)
}

function traverseInLoop(first: Parameters<TreeVisitor>, visit: TreeVisitor, shares: Shares): void {
  const pending = [first]
  for (let next = pending.pop(); next; next = pending.pop()) {
    spend(NODE_WORK)
    visit(...next)
    const children: Parameters<TreeVisitor>[] = []
    next[0].forEach((child, path, parent) => {
      children.push([child, path, parent])
    })
    if (shares.skips(...next)) children.shift()
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i])
  }
}

/** Copies a tree, except for the nodes for which `replace` gives another. */
export function rebuild(root: MathNode, replace: TreeVisitor<MathNode>): MathNode {
  let depth = 0
  const shares = new Shares()
  const copy: TreeVisitor<MathNode> = (node, path, parent) => {
    if (depth === SHALLOW || wholeAndRate(node)) return rebuildInLoop(node, replace, path, parent, shares)
    spend(NODE_WORK)
    const replacement = replace(node, path, parent)
    if (replacement !== node) return replacement
    depth++
    const result = node.map(copy)
    depth--
    return result
  }
  return copy(root, null, null)
}

function rebuildInLoop(
  root: MathNode,
  replace: TreeVisitor<MathNode>,
  path: string | null,
  parent: MathNode | null,
  shares: Shares,
): MathNode {
  const spine: MathNode[] = []
  let node = root
  let result = replace(root, path, parent)
  while (result === node && node.type === 'OperatorNode' && isOperatorNode(node) && node.args.length > 0) {
    spine.push(node)
    result = replace(node.args[0], 'args[0]', node)
    node = node.args[0]
  }
  spend(NODE_WORK * (spine.length + 1))
  if (result === node)
    result = node.map((child, at, above) => rebuildInLoop(child, replace, at, above, shares))
  for (let link = spine.pop(); link; link = spine.pop()) {
    const first = result
    const copy: Mapper = (child, at, above) => {
      if (at === 'args[0]') return first
      return shares.skips(child, at, above)
        ? child.map(copy)
        : rebuildInLoop(child, replace, at, above, shares)
    }
    result = link.map(copy)
  }
  return result
}

const LARGE = 10_000

type Fields = Record<string, unknown>

const hasFields = (x: unknown): x is Fields => typeof x === 'object' && x !== null

const counts = (key: string, value: unknown): boolean => value !== undefined && key !== 'comment'

const countFields = (node: Fields, keys: string[]): number =>
  keys.filter((key) => counts(key, node[key])).length

/** Whether two trees have the same types, fields and values. Comments, and a node's undefined fields, do not count. */
export function areEqual(first: unknown, second: unknown): boolean {
  // The values that are still to be compared, two by two.
  const pending = [first, second]
  let compared: Map<unknown, unknown> | undefined
  for (let count = 0; pending.length > 0; count++) {
    spend(NODE_WORK)
    const b = pending.pop()
    const a = pending.pop()
    if (!hasFields(a) || !hasFields(b)) {
      if (a === b || Object.is(a, b)) continue
      return false
    }
    if (a === b) continue
    if (Array.isArray(a) || Array.isArray(b)) {
      if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false
      for (let i = 0; i < a.length; i++) pending.push(a[i], b[i])
      continue
    }
    // A large tree may be a small one with shared parts.
    if (count > LARGE) {
      compared ??= new Map()
      if (compared.get(a) === b) continue
      compared.set(a, b)
    }
    if (a.type !== b.type && (isNode(a) || isNode(b))) return false
    const isTree = isAnyNode(a)
    let fields = 0
    const own = Object.keys(a)
    for (let i = 0; i < own.length; i++) {
      const key = own[i]
      const value = a[key]
      if (isTree && !counts(key, value)) continue
      fields++
      const other = b[key]
      if (value !== other && key !== 'constructor') pending.push(value, other)
    }
    const keys = Object.keys(b)
    if (keys.length !== fields && (!isTree || countFields(b, keys) !== fields)) return false
  }
  return true
}
