import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { createElimination } from './elimination.js'
import { oneSolution } from './substitution.js'

export interface Lsolve {
  /**
   * Solves a system whose matrix is lower triangular, and returns the solution as a column. The other
   * triangle is ignored.
   * @example lsolve([2, 0; 1, 1], [2, 4]) // [[1], [3]]
   * @see lsolveAll, lusolve
   */
  (a: Matrix, b: MathCollection): Matrix
  (a: MathArray, b: MathCollection): MathArray
}

export const createLsolve: Factory<'lsolve', Lsolve> = defineFunction(
  'lsolve',
  [createElimination],
  ({ '#elimination': elimination }) => oneSolution(elimination.scalars, 'lower'),
)
export const lsolve: Lsolve = bind(createLsolve)
export const lsolveDependencies: Dependencies = { createLsolve }
