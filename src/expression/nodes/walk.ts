/** Walks over whole trees. A long sum leans left and is too deep for recursion, so each of these loops. */
import { isNode } from '../../core/is.js'
import { isOperatorNode } from '../../core/is-node.js'
import { spend } from '../../kernels/budget.js'
import type { MathNode, TreeVisitor } from './node.js'

const NODE_WORK = 20

export function traverse(root: MathNode, visit: TreeVisitor): void {
  const pending: Parameters<TreeVisitor>[] = [[root, null, null]]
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

const fieldsOf = (object: object): string[] =>
  Object.keys(object).filter((key) => key !== 'comment' && Reflect.get(object, key) !== undefined)

/** Whether two trees have the same types, fields and values. Comments do not count. */
export function areEqual(first: unknown, second: unknown): boolean {
  const pending = [[first, second]]
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    spend(NODE_WORK)
    const [a, b] = pair
    if (a === b || Object.is(a, b)) continue
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
    if (Reflect.get(a, 'type') !== Reflect.get(b, 'type') && (isNode(a) || isNode(b))) return false
    const keysOf = isNode(a) ? fieldsOf : Object.keys
    const keys = keysOf(a).filter((key) => key !== 'constructor')
    if (keysOf(a).length !== keysOf(b).length || Array.isArray(a) !== Array.isArray(b)) return false
    for (const key of keys) pending.push([Reflect.get(a, key), Reflect.get(b, key)])
  }
  return true
}
