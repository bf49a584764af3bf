import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { shortestOf, spelled } from './shortest.js'

export interface SimplifyTrig {
  /**
   * Shortens an expression by the Pythagorean, quotient, multiple-angle and addition identities.
   * @example simplifyTrig("(1 - cos(x) ^ 2) / sin(x)") // sin(x)
   * @example simplifyTrig("2 sin(x) cos(x)") // sin(2 * x)
   * @see simplify, symbolicEqual
   */
  (expression: MathNode | string): MathNode
}

export const createSimplifyTrig: Factory<'simplifyTrig', SimplifyTrig> = defineFunction(
  'simplifyTrig',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string': (node) =>
        SymbolicProblem.run(host, 'simplify', [], (problem) => {
          problem.readsDefinitions = true
          return problem.write(spelled(shortestOf(problem, problem.read(node))))
        }),
    }),
  { soft: true },
)
export const simplifyTrigDependencies: Dependencies = { createSimplifyTrig }
