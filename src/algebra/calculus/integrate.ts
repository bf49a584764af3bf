import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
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
}

export const createIntegrate: Factory<'integrate', Integrate> = defineFunction(
  'integrate',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) => {
    const ofFunction = (f: (x: number) => unknown, a: Real, b: Real, options?: QuadratureOptions): number =>
      host.limited(() => quadrature(realValued(f), Number(a), Number(b), options))
    const between = (
      node: MathNode,
      name: unknown,
      a: unknown,
      b: unknown,
      options?: QuadratureOptions,
    ): number | MathNode =>
      SymbolicProblem.run(host, 'integrate', [name], (problem, [x]) =>
        definiteIntegral(problem, node, x, [a, b], options),
      )
    return signatures({
      'Node, SymbolNode | string': (node, name) =>
        SymbolicProblem.run(host, 'integrate', [name], (problem, [x]) => {
          const found = antiderivative(problem, problem.read(node), x)
          return problem.write(withTangents(found ?? problem.fail(`no antiderivative of ${node} was found`)))
        }),
      'Node, SymbolNode | string, any, any': between,
      'Node, SymbolNode | string, any, any, Object': between,
      'function, number | bigint | BigNumber | Fraction, number | bigint | BigNumber | Fraction': ofFunction,
      'function, number | bigint | BigNumber | Fraction, number | bigint | BigNumber | Fraction, Object':
        ofFunction,
    })
  },
  { soft: true },
)
export const integrateDependencies: Dependencies = { createIntegrate }
