import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { Rational } from '../../kernels/big/rational.js'
import { expanded, factored } from '../normal-form/expansion.js'
import { termOf } from '../normal-form/normal-form.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { divide } from '../tree/hashed-tree.js'
import { createAlgebraHost } from '../tree/host.js'

export interface CancelFactors {
  /**
   * Writes an expression as one quotient of polynomials, multiplied out, that have no common factor.
   * @example cancelFactors("(x ^ 2 - 1) / (x ^ 2 + 3 x + 2)") // (x - 1) / (x + 2)
   * @see factorize, partialFractions, rationalize
   */
  (expression: MathNode | string): MathNode
}

export const createCancelFactors: Factory<'cancelFactors', CancelFactors> = defineFunction(
  'cancelFactors',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string': (node) =>
        SymbolicProblem.run(host, 'cancel', [], (problem) => {
          const { coefficient, factors } = factored(problem.read(node)).asTerm()
          const above = expanded(
            termOf(
              new Rational(coefficient.n),
              factors.filter(([, { n }]) => n > 0n),
            ),
          )
          const below = expanded(
            termOf(
              new Rational(1n, coefficient.d),
              factors.filter(([, { n }]) => n < 0n),
            ).pow(-1),
          )
          if (below.ratio) return problem.write(above.over(below))
          return host.toNode(divide(problem.printer.form(above), problem.printer.form(below)))
        }),
    }),
  { soft: true },
)
export const cancelFactorsDependencies: Dependencies = { createCancelFactors }
