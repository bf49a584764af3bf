import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { fromTypedArray } from '../../core/dispatch/typed-array.js'
import { isCollection } from '../../core/is.js'
import type { Collection, MathCollection, MathType, Operation, Unchecked } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import {
  curveThrough,
  INTERPOLATION_METHODS,
  type InterpolationMethod,
} from '../../kernels/fitting/interpolation.js'
import { lastOf } from '../../kernels/lists.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { measurementsOf, requireSameLength } from './lists.js'

export interface Interpolant {
  /**
   * A function that passes through points, on the range of `x`. The methods are `"linear"` (the default), `"cubic"`
   * (a not-a-knot spline) and `"monotone"` (PCHIP, which never overshoots).
   * @example map([0.5, 2], interpolant([0, 1, 3], [0, 10, 20])) // [5, 15]
   * @see polynomialFit, curveFit
   */
  (
    x: ArrayLike<number>,
    y: ArrayLike<number>,
    method?: InterpolationMethod,
  ): { (at: number): number; (at: ArrayLike<number>): number[] }
  (x: MathCollection, y: MathCollection, method?: InterpolationMethod): (at: MathType) => Unchecked
}

const NAME = 'interpolant'

/** The points by ascending x. Sorting takes longer than all the rest, so it is first seen whether it is needed. */
function ascending(x: number[], y: number[]): [number[], number[]] {
  if (x.every((entry, i) => i === 0 || x[i - 1] < entry)) return [x, y]
  spend(100 * x.length)
  const order = [...x.keys()].sort((i, j) => x[i] - x[j])
  const twice = order.find((i, place) => place > 0 && x[i] === x[order[place - 1]])
  if (twice !== undefined)
    throw new RangeError(`Function ${NAME} needs points with different x (${x[twice]} stands twice)`)
  return [order.map((i) => x[i]), order.map((i) => y[i])]
}

function interpolate(xs: Collection, ys: Collection, name = 'linear'): Operation {
  const method = INTERPOLATION_METHODS.find((known) => known === name)
  if (!method)
    throw new Error(
      `Unknown method "${name}" of function ${NAME}: choose from ${INTERPOLATION_METHODS.join(', ')}`,
    )
  const [x, y] = [measurementsOf(NAME, 'x', xs), measurementsOf(NAME, 'y', ys)]
  requireSameLength(NAME, 'x and y', x.amounts.length, y.amounts.length)
  if (x.amounts.length < 2) throw new RangeError(`Function ${NAME} needs at least 2 points (got 1)`)
  const [places, values] = ascending(x.amounts, y.amounts)
  const curve = curveThrough(places, values, method)
  const [low, high] = [places[0], lastOf(places) ?? NaN]
  const valueAt = (at: unknown): unknown => {
    spend(50)
    const place = x.scale.read(at)
    if (place >= low && place <= high) return y.scale.write(curve(place))
    throw new RangeError(
      `Cannot interpolate at ${at}: it is outside the range of x, from ${x.scale.write(low)} to ${x.scale.write(high)}`,
    )
  }
  return function interpolated(given: unknown): unknown {
    const at = fromTypedArray(given)
    return isCollection(at) ? mapEntries(at, valueAt) : valueAt(at)
  }
}

export const createInterpolant: Factory<'interpolant', Interpolant> = defineFunction(
  NAME,
  [],
  () =>
    signatures({
      'Array | Matrix, Array | Matrix': interpolate,
      'Array | Matrix, Array | Matrix, string': interpolate,
    }),
  { soft: true },
)
export const interpolant: Interpolant = bind(createInterpolant)
export const interpolantDependencies: Dependencies = { createInterpolant }
