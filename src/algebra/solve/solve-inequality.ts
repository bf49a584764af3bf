import { type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathNode } from '../../expression/nodes/node.js'
import type { SymbolNode } from '../../expression/nodes/symbol-node.js'
import { createParse } from '../../expression/parse.js'
import { SymbolicProblem } from '../normal-form/symbolic-problem.js'
import { createAlgebraHost } from '../tree/host.js'
import { readInterval, relationOf, type SolveOptions } from './equations.js'
import { stretchesOf } from './sign-chart.js'

/** A lone point is an interval from itself to itself. An infinite end is never included. */
export interface SolutionInterval {
  from: MathNode
  to: MathNode
  fromIncluded: boolean
  toIncluded: boolean
}

export interface SolveInequality {
  /**
   * The real solutions of an inequality, or of several in a chain or joined by `and` and `or`, as intervals in order.
   * @example solveInequality("x ^ 2 < 4", "x")[1].to // 2
   * @see solve
   */
  (inequality: MathNode | string, variable: SymbolNode | string, interval?: SolveOptions): SolutionInterval[]
}

export const createSolveInequality: Factory<'solveInequality', SolveInequality> = defineFunction(
  'solveInequality',
  [createAlgebraHost, createParse],
  ({ '#algebraHost': host }) => {
    const run = (given: MathNode | string, name: unknown, options: SolveOptions = {}): SolutionInterval[] =>
      SymbolicProblem.run(host, 'solve', [name], (problem, [x]) =>
        stretchesOf(
          problem,
          problem.treeOf(relationOf(problem, given)),
          x,
          readInterval(problem, options, x),
        ).map(({ from, to, ...ends }) => ({
          from: problem.writePlace(from.form ?? from.value),
          to: problem.writePlace(to.form ?? to.value),
          ...ends,
        })),
      )
    return signatures({
      'Node | string, SymbolNode | string': run,
      'Node | string, SymbolNode | string, Object': run,
    })
  },
  { soft: true },
)
export const solveInequalityDependencies: Dependencies = { createSolveInequality }
