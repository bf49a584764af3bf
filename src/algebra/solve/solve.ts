import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isMatrix, isNode } from '../../core/is.js'
import { isAssignmentNode, isSymbolNode } from '../../core/is-node.js'
import type { Matrix } from '../../core/types.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import { coefficientsIn, expanded, factored } from '../normal-form/expansion.js'
import { substitute } from '../normal-form/functions.js'
import { formOf, type NormalForm } from '../normal-form/normal-form.js'
import { hasParameters } from '../normal-form/numeric.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { isNothing, solveLinear } from './linear-system.js'
import { zerosOf } from './zeros.js'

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
function readEquation(problem: SymbolicProblem, given: unknown): NormalForm {
  const node =
    typeof given === 'string' ? problem.host.parse(given.replace(/(?<![<>=!])=(?!=)/, '==')) : given
  if (!isNode(node)) throw new TypeError('Cannot solve: an equation must be a string or a Node')
  if (isAssignmentNode(node) && isSymbolNode(node.object) && !node.index)
    return problem.read(node.object).minus(problem.read(node.value))
  const tree = problem.host.toTree(node)
  return tree.name === 'equal' && tree.args.length === 2
    ? problem.convert(tree.args[0]).minus(problem.convert(tree.args[1]))
    : problem.convert(tree)
}

function solveSystem(
  problem: SymbolicProblem,
  equations: unknown[],
  names: string[],
): Record<string, MathNode> {
  if (new Set(names).size < names.length) problem.fail('a variable is named twice')
  const forms = equations.map((equation) => readEquation(problem, equation))
  const origin = new Map(names.map((name) => [name, formOf(0)]))
  const rows = forms.map((form) => [
    ...names.map((name) => {
      const parts = coefficientsIn(form, name)
      const slope = parts?.[1] ?? formOf(0)
      return !parts || parts.length > 2 || names.some((other) => slope.has(other))
        ? problem.fail(`the system is not linear in ${name}`)
        : slope
    }),
    substitute(expanded(form), origin).times(-1),
  ])
  const solution = solveLinear(problem, rows, names.length)
  if (typeof solution === 'string') problem.fail(`the system has ${solution}`)
  const values = new Map(names.map((name, i) => [name, solution[i]]))
  const isZero = (form: NormalForm): boolean => isNothing(problem, factored(substitute(form, values)))
  if (problem.nonzero.some(isZero)) problem.fail('the system has no solution')
  if (!forms.every(isZero)) problem.fail('the solution could not be verified')
  return Object.fromEntries(
    [...values].map(([name, value]) => [
      name,
      problem.write(hasParameters(problem, value) ? value : expanded(value)),
    ]),
  )
}

const listOf = (items: unknown[] | Matrix): unknown[] => (isMatrix(items) ? items.toArray() : items)

export const createSolve: Factory<'solve', Solve> = defineFunction(
  'solve',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string, SymbolNode | string': (equation, variable) =>
        SymbolicProblem.run(host, 'solve', [variable], (problem, [x]) =>
          zerosOf(problem, readEquation(problem, equation), x, [...problem.nonzero]).map((root) =>
            problem.write(root),
          ),
        ),
      'Array | Matrix, Array | Matrix': (equations, variables) =>
        SymbolicProblem.run(host, 'solve', listOf(variables), (problem, names) =>
          solveSystem(problem, listOf(equations), names),
        ),
    }),
  { soft: true },
)
export const solveDependencies: Dependencies = { createSolve }
