import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { createAlgebraHost } from '../tree/host.js'
import { factored } from './expansion.js'
import { SymbolicProblem } from './symbolic-problem.js'

export interface Factorize {
  /**
   * Writes a polynomial, or a quotient of two, as a product of irreducible factors with whole coefficients.
   * @example factorize("x ^ 3 - x") // x * (x - 1) * (x + 1)
   * @example factorize("2 a x + 2 a y") // 2 * a * (x + y)
   * @see expand, solve, rationalize
   */
  (expression: MathNode | string): MathNode
}

export const createFactorize: Factory<'factorize', Factorize> = defineFunction(
  'factorize',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string': (node) =>
        SymbolicProblem.run(host, 'factorize', [], (problem) =>
          host.toNode(problem.printer.term(factored(problem.read(node)).asTerm())),
        ),
    }),
  { soft: true },
)
export const factorizeDependencies: Dependencies = { createFactorize }
