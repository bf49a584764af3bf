import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { createAlgebraHost } from '../tree/host.js'
import { expandedDeeply } from './functions.js'
import { SymbolicProblem } from './symbolic-problem.js'

export interface Expand {
  /**
   * Multiplies out products and whole powers of sums, and collects like terms with exact coefficients.
   * @example expand("(x + y) ^ 2") // x ^ 2 + 2 * x * y + y ^ 2
   * @example expand("(x - 1) * (x / 2 + 1)") // x ^ 2 / 2 + x / 2 - 1
   * @see factorize, simplify, rationalize
   */
  (expression: MathNode | string): MathNode
}

export const createExpand: Factory<'expand', Expand> = defineFunction(
  'expand',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string': (node) =>
        SymbolicProblem.run(host, 'expand', [], (problem) =>
          host.toNode(problem.printer.sum(expandedDeeply(problem.read(node)).terms)),
        ),
    }),
  { soft: true },
)
export const expandDependencies: Dependencies = { createExpand }
