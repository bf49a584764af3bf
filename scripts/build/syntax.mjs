// Helpers for the steps that rewrite code, on ESTree nodes.

/** Visits a tree from the top. A visitor that returns true has dealt with the node's children. */
export function walk(node, visit, parent) {
  if (visit(node, parent)) return
  for (const key in node) {
    const value = node[key]
    if (value?.type) walk(value, visit, node)
    else if (Array.isArray(value)) for (const child of value) if (child?.type) walk(child, visit, node)
  }
}

/** Whether an identifier names a variable, as opposed to a property. */
export const isVariable = (node, parent) =>
  node.type === 'Identifier' &&
  (parent.computed || parent.value === node || (parent.property !== node && parent.key !== node))

/** The variables that are assigned to somewhere, beyond their declaration. */
export function reassigned(program) {
  const names = new Set()
  walk(program, (node) => {
    const target =
      node.type === 'UpdateExpression' ? node.argument : node.type === 'AssignmentExpression' && node.left
    if (target)
      walk(
        target,
        (part, parent) => {
          if (isVariable(part, parent)) names.add(part.name)
          return part.type === 'MemberExpression'
        },
        node,
      )
  })
  return names
}

/** The variables that a tree mentions, but for those in the branch `except`. */
export function variablesIn(root, except) {
  const names = new Set()
  const visit = (node, parent) => {
    if (node === except) return true
    if (isVariable(node, parent)) names.add(node.name)
  }
  walk(root, visit, {})
  return [...names]
}
