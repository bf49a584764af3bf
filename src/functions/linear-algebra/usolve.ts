import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { createElimination } from './elimination.js'
import { oneSolution } from './substitution.js'

export interface Usolve {
  /**
   * Solves a system whose matrix is upper triangular, and returns the solution as a column. The other
   * triangle is ignored.
   * @example usolve([1, 1; 0, 2], [4, 2]) // [[3], [1]]
   * @see usolveAll, lusolve
   */
  (a: Matrix, b: MathCollection): Matrix
  (a: MathArray, b: MathCollection): MathArray
}

export const createUsolve: Factory<'usolve', Usolve> = defineFunction(
  'usolve',
  [createElimination],
  ({ '#elimination': elimination }) => oneSolution(elimination.scalars, 'upper'),
)
export const usolve: Usolve = bind(createUsolve)
export const usolveDependencies: Dependencies = { createUsolve }
