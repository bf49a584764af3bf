import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathNode } from '../expression/nodes/node.js'
import { createParse } from '../expression/parse.js'
import type { SimplifyOptions } from './rules/default-rules.js'
import { foldConstants } from './rules/fold.js'
import { assumptionsOf } from './tree/context.js'
import { createWorkshop } from './tree/workshop.js'

export interface SimplifyConstant {
  /**
   * Evaluates the parts of an expression that have no variables, with exact fractions where it can.
   * @example simplifyConstant("2 * x * 4 + 1 / 3 + 1 / 6") // 1 / 2 + 8 * x
   * @see simplify, simplifyCore
   */
  (expression: MathNode | string, options?: SimplifyOptions): MathNode
}

export const createSimplifyConstant: Factory<'simplifyConstant', SimplifyConstant> = defineFunction(
  'simplifyConstant',
  [createWorkshop, createParse],
  ({ '#workshop': workshop }) => {
    const run = (node: MathNode, options: SimplifyOptions = {}): MathNode =>
      workshop.limited(() => {
        const assume = assumptionsOf(options.context)
        return workshop.toNode(assume.nest(foldConstants(workshop, assume, options)(workshop.toTree(node))))
      })
    return signatures({ Node: run, 'Node, Object': run })
  },
)
export const simplifyConstantDependencies: Dependencies = { createSimplifyConstant }
