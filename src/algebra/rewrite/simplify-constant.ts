import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { withWrittenDivisionsDone } from '../tree/bigint-division.js'
import { createAlgebraHost } from '../tree/host.js'
import { assumptionsOf } from './context.js'
import type { SimplifyOptions } from './default-rules.js'
import { foldConstants } from './fold.js'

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
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) => {
    const run = (node: MathNode, options: SimplifyOptions = {}): MathNode =>
      host.limited(() => {
        const assume = assumptionsOf(options.context)
        return host.toNode(
          assume.nest(
            foldConstants(host, assume, options)(withWrittenDivisionsDone(host.toTree(node), host)),
          ),
        )
      })
    return signatures({ Node: run, 'Node, Object': run })
  },
)
export const simplifyConstantDependencies: Dependencies = { createSimplifyConstant }
