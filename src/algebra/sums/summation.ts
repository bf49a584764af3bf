import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import type { Real } from '../../scalars/literal.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { sumOfForm } from './closed-form.js'

export interface Summation {
  /**
   * The sum over the whole numbers from one bound to another, in closed form. A bound may be symbolic or infinite.
   * @example summation("k", "k", 1, "n") // n * (n + 1) / 2
   * @example summation("1 / k ^ 2", "k", 1, Infinity) // pi ^ 2 / 6
   * @see sum, limitOf, integrate
   */
  (
    expression: MathNode | string,
    variable: SymbolNode | string,
    from: MathNode | string | Real,
    to: MathNode | string | Real,
  ): MathNode
}

export const createSummation: Factory<'summation', Summation> = defineFunction(
  'summation',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string, SymbolNode | string, any, any': (node, name, from, to) =>
        SymbolicProblem.run(host, 'sum', [name], (problem, [k]) =>
          problem.write(
            sumOfForm(problem, problem.read(node), k, problem.readPlace(from, k), problem.readPlace(to, k)),
          ),
        ),
    }),
  { soft: true },
)
export const summationDependencies: Dependencies = { createSummation }
