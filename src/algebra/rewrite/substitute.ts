import { isNode } from '../../core/is.js'
import type { MapLike } from '../../core/types.js'
import { parametersOf } from '../../expression/nodes/form-methods.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { BuiltInNode } from '../../expression/nodes/types.js'
import type { AlgebraHost } from '../tree/host.js'

/** Replaces the free variables that the scope defines. `within` are the variables being replaced now. */
export function substitute(
  root: MathNode,
  scope: MapLike,
  host: AlgebraHost,
  within: string[] = [],
  parameters: string[] = [],
): MathNode {
  return root.transform((given, path, parent) => {
    const node = given as BuiltInNode
    const own = parametersOf(node)
    if (own) return node.map((body) => substitute(body, scope, host, within, [...parameters, ...own]))
    if (node.type !== 'SymbolNode' || parameters.includes(node.name)) return node
    if (path === 'fn' || (path === 'object' && parent?.type === 'AssignmentNode')) return node
    const { name } = node
    if (within.includes(name))
      throw new ReferenceError(`recursive loop of variable definitions among {${within.join(', ')}}`)
    const value = scope.has(name) ? scope.get(name) : undefined
    if (value === undefined) return node
    if (isNode(value)) return substitute(value, scope, host, [...within, name])
    return typeof value === 'number'
      ? host.parse(String(value))
      : new (host.registry.require('ConstantNode'))(value)
  })
}
