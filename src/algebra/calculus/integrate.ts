import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isUnit } from '../../core/is.js'
import type { Operation, Unchecked, Unit } from '../../core/types.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import { scaleOfBounds, scaleOfResults } from '../../functions/calculus/real-function.js'
import { type QuadratureOptions, quadrature } from '../../kernels/calculus/quadrature.js'
import type { Real } from '../../scalars/literal.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { antiderivative, withTangents } from './antiderivative.js'
import { definiteIntegral, realValued } from './definite-integral.js'

export interface Integrate {
  /**
   * An antiderivative of an expression, or with bounds the integral of an expression or a function. Bounds may be infinite.
   * @example integrate("x * cos(x)", "x") // x * sin(x) + cos(x)
   * @example integrate("x ^ 2", "x", 0, 3) // 9
   * @example integrate(f(x) = sin(x), 0, pi) // 2
   * @see derivative, taylor
   */
  (expression: MathNode | string, variable: SymbolNode | string): MathNode
  /** A number, or a node if the expression or a bound has further variables. */
  (
    expression: MathNode | string,
    variable: SymbolNode | string,
    from: Real | MathNode | string,
    to: Real | MathNode | string,
    options?: QuadratureOptions,
  ): number | MathNode
  (f: (x: number) => unknown, from: Real, to: Real, options?: QuadratureOptions): number
  (f: (x: Unit) => unknown, from: Unit, to: Unit | number, options?: QuadratureOptions): Unchecked
}

export const createIntegrate: Factory<'integrate', Integrate> = defineFunction(
  'integrate',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) => {
    function ofFunction(f: Operation, a: unknown, b: unknown, options?: QuadratureOptions): unknown {
      const [input, output] = [scaleOfBounds('integrate'), scaleOfResults('integrate')]
      const [from, to] = [a, b].map((bound) => input.read(bound))
      // A program's function gets numbers whatever the bounds are, but the BigNumbers in a formula would refuse them.
      const isFormula = 'syntax' in f
      const integrand = realValued((x) => {
        const y = f(input.unit || isFormula ? input.argument(x) : x)
        return isUnit(y) || output.unit ? output.read(y) : y
      })
      const amount = host.limited(() => quadrature(integrand, from, to, options))
      return input.unit ? input.unit.multiply(output.write(amount)) : output.write(amount)
    }
    const between = (
      node: MathNode,
      name: unknown,
      a: unknown,
      b: unknown,
      options?: QuadratureOptions,
    ): number | MathNode =>
      SymbolicProblem.run(host, 'integrate', [name], (problem, [x]) =>
        definiteIntegral(problem, host.toNode(problem.treeOf(node)), x, [a, b], options),
      )
    return signatures({
      'Node | string, SymbolNode | string': (node, name) =>
        SymbolicProblem.run(host, 'integrate', [name], (problem, [x]) => {
          const found = antiderivative(problem, problem.read(node), x)
          return problem.write(withTangents(found ?? problem.fail(`no antiderivative of ${node} was found`)))
        }),
      'Node, SymbolNode | string, any, any': between,
      'Node, SymbolNode | string, any, any, Object': between,
      'function, number | bigint | BigNumber | Fraction | Unit, number | bigint | BigNumber | Fraction | Unit':
        ofFunction,
      'function, number | bigint | BigNumber | Fraction | Unit, number | bigint | BigNumber | Fraction | Unit, Object':
        ofFunction,
    })
  },
  { soft: true },
)
export const integrateDependencies: Dependencies = { createIntegrate }
