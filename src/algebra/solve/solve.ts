import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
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
import { listOf, readEquation, readInterval, type SolveOptions } from './equations.js'
import { isNothing, solveLinear } from './linear-system.js'
import { zerosOf } from './zeros.js'
import { zerosBetween } from './zeros-between.js'

export type { SolveOptions }

export interface Solve {
  /**
   * The distinct solutions of an equation, or by name the solution of a linear system. An expression without `=` or `==` is set to 0.
   * With an interval, the real solutions in it, also of periodic and mixed equations.
   * @example solve("x ^ 2 = 2", "x") // [-sqrt(2), sqrt(2)]
   * @example solve("a * x + b == 0", "x") // [-b / a]
   * @example solve(["x + y = 3", "x - y = 1"], ["x", "y"]) // {"x": 2, "y": 1}
   * @example solve("sin(x) = 1 / 2", "x", { from: 0, to: "2 pi" }) // [pi / 6, 5 * pi / 6]
   * @see factorize, polynomialRoot, lusolve
   */
  (equation: MathNode | string, variable: SymbolNode | string, interval?: SolveOptions): MathNode[]
  (
    equations: (MathNode | string)[] | Matrix,
    variables: (SymbolNode | string)[] | Matrix,
  ): Record<string, MathNode>
}

function solveLinearSystem(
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
  if (problem.conditions.some(({ form, is }) => is !== 'nonnegative' && isZero(form)))
    problem.fail('the system has no solution')
  if (!forms.every(isZero)) problem.fail('the solution could not be verified')
  return Object.fromEntries(
    [...values].map(([name, value]) => [
      name,
      problem.write(hasParameters(problem, value) ? value : expanded(value)),
    ]),
  )
}

function solveEquation(
  problem: SymbolicProblem,
  equation: unknown,
  x: string,
  options?: SolveOptions,
): MathNode[] {
  const ends = options && readInterval(problem, options, x).map(({ value }) => value)
  problem.keepsPowers = true
  const form = readEquation(problem, equation)
  const setting = { conditions: [...problem.conditions] }
  const roots = ends ? zerosBetween(problem, form, x, ends, setting) : zerosOf(problem, form, x, setting)
  return roots.map((root) => problem.write(root))
}

export const createSolve: Factory<'solve', Solve> = defineFunction(
  'solve',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Node | string, SymbolNode | string': (equation, variable) =>
        SymbolicProblem.run(host, 'solve', [variable], (problem, [x]) => solveEquation(problem, equation, x)),
      'Node | string, SymbolNode | string, Object': (equation, variable, options) =>
        SymbolicProblem.run(host, 'solve', [variable], (problem, [x]) =>
          solveEquation(problem, equation, x, options),
        ),
      'Array | Matrix, Array | Matrix': (equations, variables) =>
        SymbolicProblem.run(host, 'solve', listOf(variables), (problem, names) =>
          solveLinearSystem(problem, listOf(equations), names),
        ),
    }),
  { soft: true },
)
export const solveDependencies: Dependencies = { createSolve }
