/** Walks over whole trees. A long sum leans left and is too deep for recursion, so each of these can loop. */
import { isNode } from '../../core/is.js'
import { isOperatorNode } from '../../core/is-node.js'
import { spend } from '../../kernels/budget.js'
import { isAnyNode } from './children.js'
import type { MathNode, TreeVisitor } from './node.js'

const NODE_WORK = 20

/** Up to this depth a walk recurses, which is quicker. */
const SHALLOW = 100

export function traverse(root: MathNode, visit: TreeVisitor): void {
  let depth = 0
  const descend: TreeVisitor = (node, path, parent) => {
    if (depth === SHALLOW) return traverseInLoop([node, path, parent], visit)
    spend(NODE_WORK)
    visit(node, path, parent)
    depth++
    node.forEach(descend)
    depth--
  }
  descend(root, null, null)
}

function traverseInLoop(first: Parameters<TreeVisitor>, visit: TreeVisitor): void {
  const pending = [first]
  for (let next = pending.pop(); next; next = pending.pop()) {
    spend(NODE_WORK)
    visit(...next)
    const children: Parameters<TreeVisitor>[] = []
    next[0].forEach((child, path, parent) => {
      children.push([child, path, parent])
    })
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i])
  }
}

/** Copies a tree, except for the nodes for which `replace` gives another. */
export function rebuild(
  root: MathNode,
  replace: TreeVisitor<MathNode>,
  path: string | null = null,
  parent: MathNode | null = null,
): MathNode {
  const spine: MathNode[] = []
  let node = root
  let result = replace(root, path, parent)
  while (result === node && isOperatorNode(node) && node.args.length > 0) {
    spine.push(node)
    result = replace(node.args[0], 'args[0]', node)
    node = node.args[0]
  }
  spend(NODE_WORK * (spine.length + 1))
  if (result === node) result = node.map((child, at, above) => rebuild(child, replace, at, above))
  for (const link of spine.reverse()) {
    const first = result
    result = link.map((child, at, above) => (at === 'args[0]' ? first : rebuild(child, replace, at, above)))
  }
  return result
}

type Fields = Record<string, unknown>

const hasFields = (x: unknown): x is Fields => typeof x === 'object' && x !== null

/** Whether two trees have the same types, fields and values. Comments, and a node's undefined fields, do not count. */
export function areEqual(first: unknown, second: unknown): boolean {
  // The values that are still to be compared, two by two.
  const pending = [first, second]
  while (pending.length > 0) {
    spend(NODE_WORK)
    const b = pending.pop()
    const a = pending.pop()
    if (a === b || Object.is(a, b)) continue
    if (!hasFields(a) || !hasFields(b) || Array.isArray(a) !== Array.isArray(b)) return false
    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false
      for (let i = 0; i < a.length; i++) pending.push(a[i], b[i])
      continue
    }
    if (a.type !== b.type && (isNode(a) || isNode(b))) return false
    const isTree = isAnyNode(a)
    let surplus = 0
    for (const key of Object.keys(b)) if (!isTree || (key !== 'comment' && b[key] !== undefined)) surplus++
    for (const key of Object.keys(a)) {
      const value = a[key]
      if (isTree && (key === 'comment' || value === undefined)) continue
      surplus--
      if (key !== 'constructor' && value !== b[key]) pending.push(value, b[key])
    }
    if (surplus !== 0) return false
  }
  return true
}
