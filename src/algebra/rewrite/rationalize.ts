import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { toMap } from '../../core/guard/maps.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { reserve } from '../../kernels/budget.js'
import { checkRational, fromPolynomial, toQuotient } from '../polynomial/conversion.js'
import type { Polynomial } from '../polynomial/polynomial.js'
import { withWrittenDivisionsDone } from '../tree/bigint-division.js'
import { divide } from '../tree/hashed-tree.js'
import { createAlgebraHost } from '../tree/host.js'
import { USUAL } from './context.js'
import { foldConstants } from './fold.js'
import { substitute } from './substitute.js'

export interface Rationalized {
  expression: MathNode
  numerator: MathNode
  denominator: MathNode | null
  variables: string[]
  /** Those of the numerator, from the constant term up. Empty unless there is exactly one variable. */
  coefficients: number[]
}

export interface Rationalize {
  /**
   * Writes an expression as one polynomial, or as a quotient of two. With `detailed`, it also gives their parts.
   * @example rationalize("(x + 1) ^ 2") // x ^ 2 + 2 * x + 1
   * @example rationalize("1 / x + 1 / (x + 1)") // (2 * x + 1) / (x ^ 2 + x)
   * @see simplify
   */
  (expression: MathNode | string, scope?: Record<string, unknown>, detailed?: false): MathNode
  (expression: MathNode | string, scope: Record<string, unknown>, detailed: true): Rationalized
  (expression: MathNode | string, detailed: true): Rationalized
  (expression: MathNode | string, detailed: boolean): MathNode
}

function coefficientsOf({ terms }: Polynomial): number[] {
  const count = (terms[0]?.powers[0] ?? 0) + 1
  reserve(count)
  const coefficients = Array<number>(count).fill(0)
  for (const { coefficient, powers } of terms) coefficients[powers[0] ?? 0] = coefficient.toNumber()
  return coefficients
}

export const createRationalize: Factory<'rationalize', Rationalize> = defineFunction(
  'rationalize',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) => {
    const run = (node: MathNode, scope: unknown = {}, detailed = false): MathNode | Rationalized =>
      host.limited(() => {
        const resolved = substitute(node, toMap(scope), host)
        const folded = foldConstants(host, USUAL, {})(withWrittenDivisionsDone(host.toTree(resolved), host))
        checkRational(folded)
        const numbers = new Map<string, number>()
        const { numerator, denominator } = toQuotient(folded, numbers)
        const variables = [...numbers.keys()]
        const above = fromPolynomial(numerator, variables)
        const below = denominator.constant ? null : fromPolynomial(denominator, variables)
        const expression = host.toNode(below ? divide(above, below) : above)
        if (!detailed) return expression
        return {
          numerator: host.toNode(above),
          denominator: below && host.toNode(below),
          coefficients: variables.length === 1 ? coefficientsOf(numerator) : [],
          variables,
          expression,
        }
      })
    return signatures({
      Node: run,
      'Node, boolean': (node, detailed) => run(node, {}, detailed),
      'Node, Object': run,
      'Node, Object, boolean': run,
    })
  },
)
export const rationalizeDependencies: Dependencies = { createRationalize }
