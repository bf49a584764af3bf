import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import type { MathArray, MathCollection, Matrix } from '../../core/types.js'
import { createElimination } from './elimination.js'
import { allSolutions } from './substitution.js'

export interface LsolveAll {
  /**
   * Affinely independent solutions of a system whose matrix is lower triangular and may be singular. The
   * list is empty if there are none.
   * @example lsolveAll([1, 0; 0, 0], [2, 0]) // [[[2], [0]], [[2], [1]]]
   * @see lsolve
   */
  (a: Matrix, b: MathCollection): Matrix[]
  (a: MathArray, b: MathCollection): MathArray[]
}

export const createLsolveAll: Factory<'lsolveAll', LsolveAll> = defineFunction(
  'lsolveAll',
  [createElimination],
  ({ '#elimination': elimination }) => allSolutions(elimination.scalars, 'lower'),
)
export const lsolveAll: LsolveAll = bind(createLsolveAll)
export const lsolveAllDependencies: Dependencies = { createLsolveAll }
