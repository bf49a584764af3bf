import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { createAlgebraHost } from '../tree/host.js'
import { assumptionsOf } from './context.js'
import type { SimplifyOptions } from './default-rules.js'
import { applyIdentities } from './identities.js'

export interface SimplifyCore {
  /**
   * One quick pass of identities, such as dropping a term that is 0 or a factor that is 1.
   * @example simplifyCore("1 * x ^ 1 + 0 * y") // x
   * @see simplify, simplifyConstant
   */
  (expression: MathNode | string, options?: SimplifyOptions): MathNode
}

export const createSimplifyCore: Factory<'simplifyCore', SimplifyCore> = defineFunction(
  'simplifyCore',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) => {
    const run = (node: MathNode, { context }: SimplifyOptions = {}): MathNode =>
      host.limited(() => host.toNode(applyIdentities(host.toTree(node), assumptionsOf(context))))
    return signatures({ Node: run, 'Node, Object': run })
  },
)
export const simplifyCoreDependencies: Dependencies = { createSimplifyCore }
