import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createAlgebraHost } from '../tree/host.js'
import { isExactly } from '../tree/values.js'
import { createSimplify, type SimplifyOptions } from './simplify.js'

export interface SymbolicEqual {
  /**
   * Whether the difference of two expressions simplifies to zero. False means only that no proof was found.
   * @example symbolicEqual("x * y + x", "x * (1 + y)") // true
   * @example symbolicEqual("x", "y") // false
   * @see simplify
   */
  (a: MathNode | string, b: MathNode | string, options?: SimplifyOptions): boolean
}

export const createSymbolicEqual: Factory<'symbolicEqual', SymbolicEqual> = defineFunction(
  'symbolicEqual',
  [createAlgebraHost, createSimplify],
  ({ '#algebraHost': host, simplify }, { registry }) => {
    function run(a: MathNode, b: MathNode, options: SimplifyOptions = {}): boolean {
      const difference = new (registry.require('OperatorNode'))('-', 'subtract', [a, b])
      return isExactly(host.toTree(simplify(difference, {}, options)), 0)
    }
    return signatures({ 'Node, Node': run, 'Node, Node, Object': run })
  },
)
export const symbolicEqualDependencies: Dependencies = { createSymbolicEqual }
