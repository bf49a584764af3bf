import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathNode } from '../expression/nodes/node.js'
import { createParse } from '../expression/parse.js'
import { Desk } from './symbolic/desk.js'
import { factored } from './symbolic/expansion.js'
import { createWorkshop } from './tree/workshop.js'

export interface Factorize {
  /**
   * Writes a polynomial, or a quotient of two, as a product of factors with whole coefficients. In one variable they are irreducible.
   * @example factorize("x ^ 3 - x") // x * (x - 1) * (x + 1)
   * @example factorize("2 a x + 2 a y") // 2 * a * (x + y)
   * @see expand, solve, rationalize
   */
  (expression: MathNode | string): MathNode
}

export const createFactorize: Factory<'factorize', Factorize> = defineFunction(
  'factorize',
  [createWorkshop, createParse],
  ({ '#workshop': workshop }) =>
    signatures({
      Node: (node) =>
        Desk.run(workshop, 'factorize', [], (desk) =>
          workshop.toNode(desk.printer.term(factored(desk.read(node)).asTerm())),
        ),
    }),
  { soft: true },
)
export const factorizeDependencies: Dependencies = { createFactorize }
