import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Matrix } from '../../core/types.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { listOf, readEquation } from './equations.js'
import { solutionsOf } from './nonlinear-system.js'

export interface SolveSystem {
  /**
   * Every solution of a system of polynomial equations, each as an object of nodes by name. Real ones come first.
   * @example solveSystem(["x * y = 6", "x - y = 1"], ["x", "y"])[2] // {"x": 3, "y": 2}
   * @see solve
   */
  (
    equations: (MathNode | string)[] | Matrix,
    variables: (SymbolNode | string)[] | Matrix,
  ): Record<string, MathNode>[]
}

export const createSolveSystem: Factory<'solveSystem', SolveSystem> = defineFunction(
  'solveSystem',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) =>
    signatures({
      'Array | Matrix, Array | Matrix': (equations, variables) =>
        SymbolicProblem.run(host, 'solve', listOf(variables), (problem, names) => {
          if (new Set(names).size < names.length) problem.fail('a variable is named twice')
          const forms = listOf(equations).map((equation) => readEquation(problem, equation))
          return solutionsOf(problem, forms, names).map((solution) =>
            Object.fromEntries([...solution].map(([name, value]) => [name, problem.write(value)])),
          )
        }),
    }),
  { soft: true },
)
export const solveSystemDependencies: Dependencies = { createSolveSystem }
