import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, MathCollection, MathScalarType, Unchecked, Unit } from '../../core/types.js'
import { type Minimum, minimumBetween } from '../../kernels/calculus/minimum.js'
import { minimumNear } from '../../kernels/fitting/quasi-newton.js'
import { listLike } from '../fitting/lists.js'
import {
  inDoubles,
  type RealCallback,
  scaleOfResults,
  unknownsOf,
  type VectorCallback,
} from './real-function.js'

export interface Minimize {
  /**
   * A minimum of a function from `a` to `b`, bounds included: the place `x` and the `value` there. Of several
   * valleys it takes the one that holds the lowest of 65 even samples. From a vector as the guess, it finds a
   * local minimum in as many variables.
   * @example minimize(f(x) = (x - 2)^2 + 1, 0, 8) // {"x": 2, "value": 1}
   * @example round(minimize(f(v) = (v[1] - 1)^2 + (v[2] - v[1])^2, [0, 5]).x, 6) // [1, 1]
   * @see findRoot, min
   */
  (f: RealCallback<number>, a: number, b: number): Minimum
  (f: RealCallback<BigNumber>, a: BigNumber, b: BigNumber): Minimum
  (f: RealCallback<Unit>, a: Unit, b: Unit): { x: Unit; value: Unchecked }
  (f: VectorCallback<number>, guess: ArrayLike<number>): { x: number[]; value: number }
  <T extends MathCollection>(f: VectorCallback<MathScalarType>, guess: T): { x: T; value: Unchecked }
}

export const createMinimize: Factory<'minimize', Minimize> = defineFunction(
  'minimize',
  [],
  (_, { registry }) =>
    signatures({
      'function, number | BigNumber | Fraction | Unit, number | BigNumber | Fraction | Unit': (
        f,
        ...bounds
      ) => {
        const { real, points, input, output } = inDoubles('minimize', f, bounds)
        const { x, value } = minimumBetween(real, points[0], points[1])
        return { x: input.write(x), value: output.write(value) }
      },
      'function, Array | Matrix': (f, guess) => {
        const [unknowns, output] = [unknownsOf('minimize', guess), scaleOfResults('minimize')]
        const { x, value } = minimumNear((at) => output.read(f(unknowns.argument(at))), unknowns.guess)
        return { x: listLike(guess, unknowns.write(x), registry), value: output.write(value) }
      },
    }),
  { soft: true },
)
export const minimize: Minimize = bind(createMinimize)
export const minimizeDependencies: Dependencies = { createMinimize }
