import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { MathNode } from '../expression/nodes/node.js'
import { createParse } from '../expression/parse.js'
import { Desk } from './symbolic/desk.js'
import { expandedDeeply } from './symbolic/functions.js'
import { createWorkshop } from './tree/workshop.js'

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
  [createWorkshop, createParse],
  ({ '#workshop': workshop }) =>
    signatures({
      Node: (node) =>
        Desk.run(workshop, 'expand', [], (desk) =>
          workshop.toNode(desk.printer.sum(expandedDeeply(desk.read(node)).terms)),
        ),
    }),
  { soft: true },
)
export const expandDependencies: Dependencies = { createExpand }
