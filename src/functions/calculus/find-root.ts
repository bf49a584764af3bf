import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Operation } from '../../core/types.js'
import { rootBetween, rootNear } from '../../kernels/calculus/roots.js'
import { inDoubles, type RealCallback, type RealPoint } from './real-function.js'

export interface FindRoot {
  /**
   * A real root of a function: between two bounds at which it has opposite signs, or near one guess.
   * Throws where it finds none.
   * @example findRoot(f(x) = x^2 - 2, 0, 2) // 1.4142135623731
   * @example findRoot(f(x) = cos(x) - x, 1) // 0.73908513321516
   * @see minimize, polynomialRoot
   */
  (f: RealCallback<number>, boundOrGuess: number, bound?: number): number
  (f: RealCallback<BigNumber>, boundOrGuess: BigNumber, bound?: BigNumber): number
}

function search(f: Operation, ...points: RealPoint[]): number {
  const [real, a, b] = inDoubles('findRoot', f, points)
  return points.length === 1 ? rootNear(real, a) : rootBetween(real, a, b)
}

export const createFindRoot: Factory<'findRoot', FindRoot> = defineFunction(
  'findRoot',
  [],
  () =>
    signatures({
      'function, number | BigNumber | Fraction': search,
      'function, number | BigNumber | Fraction, number | BigNumber | Fraction': search,
    }),
  { soft: true },
)
export const findRoot: FindRoot = bind(createFindRoot)
export const findRootDependencies: Dependencies = { createFindRoot }
