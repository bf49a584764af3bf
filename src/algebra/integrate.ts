import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathNode } from '../expression/nodes/node.js'
import type { SymbolNode } from '../expression/nodes/symbol-node.js'
import { createParse } from '../expression/parse.js'
import { type QuadratureOptions, quadrature } from '../kernels/calculus/quadrature.js'
import type { Real } from '../scalars/literal.js'
import { antiderivative, withTangents } from './integration/antiderivative.js'
import { definiteIntegral, realValued } from './integration/definite.js'
import { Desk } from './symbolic/desk.js'
import { createWorkshop } from './tree/workshop.js'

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
  [createWorkshop, createParse],
  ({ '#workshop': workshop }) => {
    const ofFunction = (f: (x: number) => unknown, a: Real, b: Real, options?: QuadratureOptions): number =>
      workshop.limited(() => quadrature(realValued(f), Number(a), Number(b), options))
    const between = (
      node: MathNode,
      name: unknown,
      a: unknown,
      b: unknown,
      options?: QuadratureOptions,
    ): number | MathNode =>
      Desk.run(workshop, 'integrate', [name], (desk, [x]) => definiteIntegral(desk, node, x, [a, b], options))
    return signatures({
      'Node, SymbolNode | string': (node, name) =>
        Desk.run(workshop, 'integrate', [name], (desk, [x]) => {
          const found = antiderivative(desk, desk.read(node), x)
          return desk.write(withTangents(found ?? desk.fail(`no antiderivative of ${node} was found`)))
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
