import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection, Operation, Unit } from '../../core/types.js'
import { rootBetween, rootNear } from '../../kernels/calculus/roots.js'
import { rootOfSystem } from '../../kernels/fitting/systems.js'
import { listLike } from '../fitting/lists.js'
import {
  inDoubles,
  type RealCallback,
  systemInDoubles,
  unknownsOf,
  type VectorCallback,
} from './real-function.js'

export interface FindRoot {
  /**
   * A real root of a function: between two bounds at which it has opposite signs, or near one guess.
   * From a vector as the guess, it solves as many equations. Throws where it finds none.
   * @example findRoot(f(x) = x^2 - 2, 0, 2) // 1.4142135623731
   * @example findRoot(f(x) = cos(x) - x, 1) // 0.73908513321516
   * @example findRoot(f(v) = [v[1] + v[2] - 7, v[1] * v[2] - 12], [5, 1]) // [4, 3]
   * @see minimize, polynomialRoot
   */
  (f: RealCallback<number>, boundOrGuess: number, bound?: number): number
  (f: RealCallback<BigNumber>, boundOrGuess: BigNumber, bound?: BigNumber): number
  (f: RealCallback<Unit>, boundOrGuess: Unit, bound?: Unit): Unit
  (f: VectorCallback<MathCollection>, guess: ArrayLike<number>): number[]
  <T extends MathCollection>(f: VectorCallback<MathCollection>, guess: T): T
}

function search(f: Operation, ...given: unknown[]): number | Unit {
  const { real, points, input } = inDoubles('findRoot', f, given)
  const [a, b] = points
  return input.write(points.length === 1 ? rootNear(real, a) : rootBetween(real, a, b))
}

export const createFindRoot: Factory<'findRoot', FindRoot> = defineFunction(
  'findRoot',
  [],
  (_, { registry }) =>
    signatures({
      'function, number | BigNumber | Fraction | Unit': search,
      'function, number | BigNumber | Fraction | Unit, number | BigNumber | Fraction | Unit': search,
      'function, Array | Matrix': (f, guess) => {
        const unknowns = unknownsOf('findRoot', guess)
        const root = rootOfSystem(systemInDoubles('findRoot', f, unknowns), unknowns.guess)
        return listLike(guess, unknowns.write(root), registry)
      },
    }),
  { soft: true },
)
export const findRoot: FindRoot = bind(createFindRoot)
export const findRootDependencies: Dependencies = { createFindRoot }
