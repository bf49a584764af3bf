import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import { expanded, factored } from '../normal-form/expansion.js'
import { NormalForm } from '../normal-form/normal-form.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { isIdentity } from '../proof/identity.js'
import { createAlgebraHost } from '../tree/host.js'
import { decompose } from './decomposition.js'

export interface PartialFractions {
  /**
   * Writes a quotient of polynomials as a polynomial plus fractions, each over a power of one factor that is irreducible over the rationals.
   * @example partialFractions("2 / (x ^ 2 - 1)", "x") // 1 / (x - 1) - 1 / (x + 1)
   * @see cancelFactors, factorize, integrate
   */
  (expression: MathNode | string, variable: SymbolNode | string): MathNode
}

export const createPartialFractions: Factory<'partialFractions', PartialFractions> = defineFunction(
  'partialFractions',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string, SymbolNode | string': (node, name) =>
        SymbolicProblem.run(host, 'find partial fractions', [name], (problem, [x]) => {
          const form = problem.read(node)
          const [polynomial, fractions] = decompose(problem, form, x)
          const terms = [
            ...polynomial.terms,
            ...fractions.map(({ numerator, base, power }) =>
              (numerator.has(x) ? expanded(numerator) : factored(numerator)).over(base.pow(power)).asTerm(),
            ),
          ]
          if (!isIdentity(problem, new NormalForm(terms).minus(form)))
            problem.fail('the result could not be verified')
          return host.toNode(problem.printer.sum(terms))
        }),
    }),
  { soft: true },
)
export const partialFractionsDependencies: Dependencies = { createPartialFractions }
