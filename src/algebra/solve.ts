import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import { isMatrix, isNode } from '../core/is.js'
import { isAssignmentNode, isSymbolNode } from '../core/is-node.js'
import type { Matrix } from '../core/types.js'
import type { MathNode } from '../expression/nodes/node.js'
import type { SymbolNode } from '../expression/nodes/symbol-node.js'
import { createParse } from '../expression/parse.js'
import { Desk } from './symbolic/desk.js'
import { coefficientsIn, expanded, factored } from './symbolic/expansion.js'
import { type Form, formOf } from './symbolic/form.js'
import { substitute } from './symbolic/functions.js'
import { isNothing, solveLinear } from './symbolic/linear.js'
import { hasParameters } from './symbolic/numeric.js'
import { zerosOf } from './symbolic/zeros.js'
import { createWorkshop } from './tree/workshop.js'

export interface Solve {
  /**
   * The distinct solutions of an equation, or by name the solution of a linear system. An expression without `=` or `==` is set to 0.
   * @example solve("x ^ 2 = 2", "x") // [-sqrt(2), sqrt(2)]
   * @example solve("a * x + b == 0", "x") // [-b / a]
   * @example solve(["x + y = 3", "x - y = 1"], ["x", "y"]) // {"x": 2, "y": 1}
   * @see factorize, polynomialRoot, lusolve
   */
  (equation: MathNode | string, variable: SymbolNode | string): MathNode[]
  (
    equations: (MathNode | string)[] | Matrix,
    variables: (SymbolNode | string)[] | Matrix,
  ): Record<string, MathNode>
}

/** The left side less the right side. */
function readEquation(desk: Desk, given: unknown): Form {
  const node =
    typeof given === 'string' ? desk.workshop.parse(given.replace(/(?<![<>=!])=(?!=)/, '==')) : given
  if (!isNode(node)) throw new TypeError('Cannot solve: an equation must be a string or a Node')
  if (isAssignmentNode(node) && isSymbolNode(node.object) && !node.index)
    return desk.read(node.object).minus(desk.read(node.value))
  const tree = desk.workshop.toTree(node)
  return tree.name === 'equal' && tree.args.length === 2
    ? desk.convert(tree.args[0]).minus(desk.convert(tree.args[1]))
    : desk.convert(tree)
}

function solveSystem(desk: Desk, equations: unknown[], names: string[]): Record<string, MathNode> {
  if (new Set(names).size < names.length) desk.fail('a variable is named twice')
  const forms = equations.map((equation) => readEquation(desk, equation))
  const origin = new Map(names.map((name) => [name, formOf(0)]))
  const rows = forms.map((form) => [
    ...names.map((name) => {
      const parts = coefficientsIn(form, name)
      const slope = parts?.[1] ?? formOf(0)
      return !parts || parts.length > 2 || names.some((other) => slope.has(other))
        ? desk.fail(`the system is not linear in ${name}`)
        : slope
    }),
    substitute(expanded(form), origin).times(-1),
  ])
  const solution = solveLinear(desk, rows, names.length)
  if (typeof solution === 'string') desk.fail(`the system has ${solution}`)
  const values = new Map(names.map((name, i) => [name, solution[i]]))
  const isZero = (form: Form): boolean => isNothing(desk, factored(substitute(form, values)))
  if (desk.nonzero.some(isZero)) desk.fail('the system has no solution')
  if (!forms.every(isZero)) desk.fail('the solution could not be verified')
  return Object.fromEntries(
    [...values].map(([name, value]) => [
      name,
      desk.write(hasParameters(desk, value) ? value : expanded(value)),
    ]),
  )
}

const listOf = (items: unknown[] | Matrix): unknown[] => (isMatrix(items) ? items.toArray() : items)

export const createSolve: Factory<'solve', Solve> = defineFunction(
  'solve',
  [createWorkshop, createParse],
  ({ '#workshop': workshop }) =>
    signatures({
      'Node | string, SymbolNode | string': (equation, variable) =>
        Desk.run(workshop, 'solve', [variable], (desk, [x]) =>
          zerosOf(desk, readEquation(desk, equation), x, [...desk.nonzero]).map((root) => desk.write(root)),
        ),
      'Array | Matrix, Array | Matrix': (equations, variables) =>
        Desk.run(workshop, 'solve', listOf(variables), (desk, names) =>
          solveSystem(desk, listOf(equations), names),
        ),
    }),
  { soft: true },
)
export const solveDependencies: Dependencies = { createSolve }
