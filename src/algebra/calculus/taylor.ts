import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import { Rational } from '../../kernels/big/rational.js'
import type { Real } from '../../scalars/literal.js'
import { atomOf, type Summand, variable } from '../normal-form/normal-form.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { taylorCoefficients } from './series.js'

export interface Taylor {
  /**
   * The Taylor polynomial about a point, with exact coefficients, up to and including the power `order`.
   * @example taylor("sin(x)", "x", 0, 5) // x - x ^ 3 / 6 + x ^ 5 / 120
   * @example taylor("log(x)", "x", 1, 2) // x - 1 - (x - 1) ^ 2 / 2
   * @see derivative, expand
   */
  (
    expression: MathNode | string,
    variable: SymbolNode | string,
    at: MathNode | string | Real,
    order: Real,
  ): MathNode
}

export const createTaylor: Factory<'taylor', Taylor> = defineFunction(
  'taylor',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string, SymbolNode | string, any, number | bigint | BigNumber | Fraction': (
        node,
        name,
        point,
        given,
      ) =>
        SymbolicProblem.run(host, 'make a Taylor polynomial', [name], (problem, [x]) => {
          const order = Number(given)
          if (!Number.isInteger(order) || order < 0)
            problem.fail('the order must be a whole number, at least 0')
          const center = problem.readPoint(point, x)
          const step = center.isZero ? atomOf('symbol', x) : atomOf('base', '', [variable(x).minus(center)])
          const terms = taylorCoefficients(problem, problem.read(node), x, center, order).flatMap(
            (form, k): readonly Summand[] => {
              if (k === 0 || form.isZero) return form.terms
              const { coefficient, factors } = form.asTerm()
              return [{ coefficient, factors: [...factors, [step, new Rational(BigInt(k))]] }]
            },
          )
          return host.toNode(problem.printer.sum(terms))
        }),
    }),
  { soft: true },
)
export const taylorDependencies: Dependencies = { createTaylor }
