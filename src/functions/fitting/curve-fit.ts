import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { fromTypedArray } from '../../core/dispatch/typed-array.js'
import { isCollection } from '../../core/is.js'
import type { Collection, MathCollection, MathScalarType, Operation, Unchecked } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { regress } from '../../kernels/fitting/regression.js'
import { checkedSize, entriesOf } from '../../matrices/dense/nested.js'
import { unknownsOf } from '../calculus/real-function.js'
import { entriesOfList, listLike, measurementsOf, requireSameLength } from './lists.js'

export interface CurveFitOptions {
  /** What each squared residual is multiplied by: the inverse of its variance, or any multiple of that. */
  weights?: ArrayLike<number> | MathCollection
}

export interface FittedCurve<Vector = number[], Table = number[][]> {
  parameters: Vector
  standardErrors: Vector
  covariance: Table
  /** The sum of the squared residuals, with their weights. */
  residualSum: number
}

export interface CurveFit {
  /**
   * The `parameters` with which `f(x, parameters)` comes closest to `y` in least squares, found from `start`. It also
   * gives their `standardErrors` and `covariance`, and the `residualSum`. The one option is `weights`.
   * @example round(curveFit(f(x, p) = p[1] * p[2]^x, [0, 1, 2, 3], [3, 6, 12, 24], [1, 1]).parameters, 9) // [3, 2]
   * @see polynomialFit, lstsq, minimize
   */
  (
    f: (x: number, parameters: Unchecked) => number,
    x: ArrayLike<number>,
    y: ArrayLike<number>,
    start: ArrayLike<number>,
    options?: CurveFitOptions,
  ): FittedCurve
  (
    f: (x: Unchecked, parameters: Unchecked) => MathScalarType,
    x: MathCollection,
    y: MathCollection,
    start: MathCollection,
    options?: CurveFitOptions,
  ): FittedCurve<Unchecked, Unchecked>
}

const NAME = 'curveFit'

/** The first argument of the model at each point: an entry of a list, or a row of a table. */
function placesOf(x: Collection): unknown[] {
  const size = checkedSize(x)
  const isTable = size.length === 2 && size[0] > 1 && size[1] > 1
  const columns = isTable
    ? Array.from({ length: size[1] }, (_, j) => entriesOf(x).map((row) => Object(row)[j]))
    : [x]
  for (const column of columns) measurementsOf(NAME, 'x', column)
  return isTable ? entriesOf(x) : entriesOfList(NAME, 'x', x)
}

/** The square roots of the weights. */
function factorsOf(options: Record<string, unknown>, count: number): number[] {
  const unknown = Object.keys(options).find((key) => key !== 'weights')
  if (unknown) throw new Error(`Unknown option "${unknown}" of function ${NAME}: the only one is "weights"`)
  const weights = fromTypedArray(options.weights ?? Array(count).fill(1))
  if (!isCollection(weights)) throw new TypeError(`The weights of function ${NAME} must be a vector`)
  const { amounts } = measurementsOf(NAME, 'the weights', weights)
  requireSameLength(NAME, 'y and weights', count, amounts.length)
  if (amounts.some((weight) => weight < 0))
    throw new RangeError(`The weights of function ${NAME} must not be negative`)
  return amounts.map(Math.sqrt)
}

export const createCurveFit: Factory<'curveFit', CurveFit> = defineFunction(
  NAME,
  [],
  (_, { registry }) => {
    function fit(f: Operation, xs: Collection, ys: Collection, start: Collection, options = {}): object {
      const [places, y, unknowns] = [placesOf(xs), measurementsOf(NAME, 'y', ys), unknownsOf(NAME, start)]
      requireSameLength(NAME, 'x and y', places.length, y.amounts.length)
      const factors = factorsOf(options, places.length)
      const used = [...factors.keys()].filter((i) => factors[i] > 0)
      if (used.length < unknowns.guess.length)
        throw new RangeError(
          `Function ${NAME} needs at least as many points as parameters (got ${used.length} for ${unknowns.guess.length})`,
        )
      const model = (parameters: readonly number[]): number[] => {
        const argument = unknowns.argument(parameters)
        return used.map((i) => {
          spend(50)
          return factors[i] * y.scale.read(f(places[i], argument))
        })
      }
      const undefinedAt = model(unknowns.guess).findIndex((value) => !Number.isFinite(value))
      if (undefinedAt >= 0)
        throw new RangeError(
          `Cannot fit the curve: with the starting parameters, the model is NaN or infinite at x = ${places[used[undefinedAt]]}`,
        )
      const data = used.map((i) => factors[i] * y.amounts[i])
      const { parameters, covariance, residualSum } = regress(model, data, unknowns.guess)
      const inUnits = (amounts: number[]): Collection => listLike(start, unknowns.write(amounts), registry)
      return {
        parameters: inUnits(parameters),
        standardErrors: inUnits(covariance.map((row, j) => Math.sqrt(row[j]))),
        covariance: listLike(start, covariance, registry),
        residualSum,
      }
    }
    return signatures({
      'function, Array | Matrix, Array | Matrix, Array | Matrix': fit,
      'function, Array | Matrix, Array | Matrix, Array | Matrix, Object': fit,
    })
  },
  { soft: true },
)
export const curveFit: CurveFit = bind(createCurveFit)
export const curveFitDependencies: Dependencies = { createCurveFit }
