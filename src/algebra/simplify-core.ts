import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathNode } from '../expression/nodes/node.js'
import { createParse } from '../expression/parse.js'
import type { SimplifyOptions } from './rules/default-rules.js'
import { applyIdentities } from './rules/identities.js'
import { assumptionsOf } from './tree/context.js'
import { createWorkshop } from './tree/workshop.js'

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
  [createWorkshop, createParse],
  ({ '#workshop': workshop }) => {
    const run = (node: MathNode, { context }: SimplifyOptions = {}): MathNode =>
      workshop.limited(() => workshop.toNode(applyIdentities(workshop.toTree(node), assumptionsOf(context))))
    return signatures({ Node: run, 'Node, Object': run })
  },
)
export const simplifyCoreDependencies: Dependencies = { createSimplifyCore }
