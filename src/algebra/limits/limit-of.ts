import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import type { Real } from '../../scalars/literal.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { limitOfForm } from './limit.js'

export interface LimitOf {
  /**
   * The exact limit at a point or at an infinity, from both sides or from the `left` or `right`. One that does not exist is an error.
   * @example limitOf("sin(3 x) / x", "x", 0) // 3
   * @example limitOf("(1 + 1 / n) ^ n", "n", Infinity) // e
   * @example limitOf("1 / x", "x", 0, "left") // -Infinity
   * @see taylor, summation, derivative
   */
  (
    expression: MathNode | string,
    variable: SymbolNode | string,
    point: MathNode | string | Real,
    side?: 'left' | 'right',
  ): MathNode
}

export const createLimitOf: Factory<'limitOf', LimitOf> = defineFunction(
  'limitOf',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) => {
    const run = (node: MathNode | string, name: unknown, point: unknown, side?: string): MathNode =>
      SymbolicProblem.run(host, 'find the limit', [name], (problem, [x]) =>
        problem.writePlace(limitOfForm(problem, problem.read(node), x, problem.readPlace(point, x), side)),
      )
    return signatures({
      'Node | string, SymbolNode | string, any': run,
      'Node | string, SymbolNode | string, any, string': run,
    })
  },
  { soft: true },
)
export const limitOfDependencies: Dependencies = { createLimitOf }
