import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { toMap } from '../../core/guard/maps.js'
import type { Collection, Matrix } from '../../core/types.js'
import type { MathScope } from '../../expression/evaluation/scope.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { createAlgebraHost } from '../tree/host.js'
import { substitute } from './substitute.js'

export interface Resolve {
  /**
   * Replaces the variables of an expression by their values in a scope, which may be expressions themselves.
   * @example resolve("x + y", { x: 2 }) // 2 + y
   * @example resolve("2 * x", { x: parse("y + 1") }) // 2 * (y + 1)
   * @see simplify, evaluate
   */
  (expression: MathNode | string, scope?: MathScope | null): MathNode
  (expressions: (MathNode | string)[], scope?: MathScope | null): MathNode[]
  (expressions: Matrix, scope?: MathScope | null): Matrix
}

export const createResolve: Factory<'resolve', Resolve> = defineFunction(
  'resolve',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }, { self }) => {
    const one = (node: MathNode, scope?: unknown): MathNode =>
      scope ? host.limited(() => substitute(node, toMap(scope), host)) : node
    const each = (nodes: Collection, scope?: unknown): Collection =>
      mapEntries(nodes, (node) => self(node, scope))
    return signatures({
      Node: one,
      'Node, Map | Object | null | undefined': one,
      'Array | Matrix': each,
      'Array | Matrix, Map | Object | null | undefined': each,
    })
  },
)
export const resolveDependencies: Dependencies = { createResolve }
