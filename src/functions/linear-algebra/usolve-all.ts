import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { createElimination } from './elimination.js'
import { allSolutions } from './substitution.js'

export interface UsolveAll {
  /**
   * Affinely independent solutions of a system whose matrix is upper triangular and may be singular. The
   * list is empty if there are none.
   * @example usolveAll([1, 0; 0, 0], [2, 0]) // [[[2], [0]], [[2], [1]]]
   * @see usolve
   */
  (a: Matrix, b: MathCollection): Matrix[]
  (a: MathArray, b: MathCollection): MathArray[]
}

export const createUsolveAll: Factory<'usolveAll', UsolveAll> = defineFunction(
  'usolveAll',
  [createElimination],
  ({ '#elimination': elimination }) => allSolutions(elimination.scalars, 'upper'),
)
export const usolveAll: UsolveAll = bind(createUsolveAll)
export const usolveAllDependencies: Dependencies = { createUsolveAll }
