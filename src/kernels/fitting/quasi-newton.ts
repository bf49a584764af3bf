/** A local minimum of a function of several variables: BFGS, and a simplex search wherever that comes to rest. */
import { reserve, spend } from '../budget.js'
import { doubles } from '../linalg/doubles.js'
import { build } from '../linalg/rows.js'
import { centralJacobian, movedBy, type Vector } from './differences.js'
import { type Objective, type Point, simplexSearch } from './simplex.js'

const MOST_ROUNDS = 30
const FAR = 1e100

/** The lowest of some points along a line: shorter steps until one is lower, and then longer ones while they are. */
function searchLine(at: Objective, from: Point, direction: Vector, slope: number): Point | undefined {
  let share = 1
  let best = at(movedBy(from.x, share, direction))
  while (!(best.value < from.value + 1e-4 * share * slope)) {
    if (best.x.every((entry, j) => entry === from.x[j]) || share < 1e-40) return undefined
    const vertex = (-slope * share) / (2 * (best.value - from.value - slope * share))
    share *= Math.min(Math.max(vertex || 0, 0.1), 0.5)
    best = at(movedBy(from.x, share, direction))
  }
  // A step that fell nearly as steeply as it started has not reached the bend.
  while (share >= 1 && best.value < from.value + 0.9 * share * slope && share < FAR) {
    share *= 4
    const further = at(movedBy(from.x, share, direction))
    if (!(further.value < best.value)) break
    best = further
  }
  return best
}

/** Broyden, Fletcher, Goldfarb and Shanno's updates of the inverse Hessian, which starts as a guess from `sizes`. */
function bfgs(at: Objective, start: Point, sizes: Vector): Point {
  const gradientAt = ({ x, value }: Point): number[] => centralJacobian((y) => [at(y).value], x, [value])[0]
  const order = sizes.length
  let [point, gradient] = [start, gradientAt(start)]
  const fall = doubles.dot(gradient.map(Math.abs), sizes.slice(), 0)
  const inverse = build(order, order, (i, j) => (i === j ? (0.1 * sizes[i] ** 2) / fall : 0))
  const times = (vector: number[]): number[] => inverse.map((row) => doubles.dot(row, vector, 0))
  for (let count = 0; count < 200 + 20 * order; count++) {
    spend(5 * order * order)
    const direction = times(gradient).map((entry) => -entry)
    const slope = doubles.dot(direction, gradient, 0)
    const next = slope < 0 && slope > -Infinity ? searchLine(at, point, direction, slope) : undefined
    if (!next) break
    const nextGradient = gradientAt(next)
    const [step, change] = [movedBy(next.x, -1, point.x), movedBy(nextGradient, -1, gradient)]
    ;[point, gradient] = [next, nextGradient]
    const curvature = doubles.dot(step, change, 0)
    if (!(curvature > 0)) continue
    const image = times(change)
    const stretch = 1 + doubles.dot(change, image, 0) / curvature
    for (const [i, row] of inverse.entries())
      for (let j = 0; j < order; j++)
        row[j] += (step[i] / curvature) * (stretch * step[j] - image[j]) - (image[i] / curvature) * step[j]
  }
  return point
}

/** Whether a variable has grown beyond all measure, or the search has only stopped since the fall has become slight. */
function runsAway(at: Objective, { x, value }: Point, guess: Vector, isAtRest: boolean): boolean {
  return x.some((entry, j) => {
    const growth = Math.abs(entry) / (Math.abs(guess[j]) || 1)
    if (growth < 10 || !isAtRest) return growth > FAR
    const further = at(x.map((other, k) => (k === j ? 2 * entry : other))).value
    return further < value || (further === value && growth > 1e6)
  })
}

/**
 * Slopes vanish at a saddle too, and mislead at a kink, so a point counts as a minimum only once a whole round of both
 * methods leaves it in place. NaN marks where `f` is undefined.
 */
export function minimumNear(f: (x: Vector) => number, guess: Vector): { x: number[]; value: number } {
  reserve(guess.length ** 2)
  const at: Objective = (x) => {
    spend(50 + x.length)
    const value = f(x)
    if (value === -Infinity) throw new Error('Cannot minimize: the function falls without bound')
    return { x, value: Number.isNaN(value) ? Infinity : value }
  }
  let best = at(guess)
  if (best.value === Infinity)
    throw new RangeError('Cannot minimize: the function is undefined or infinite at the guess')
  const start = best
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const sizes = best.x.map((entry, j) => Math.max(Math.abs(entry), Math.abs(guess[j]) * 0.01 ** round) || 1)
    const before = best
    best = simplexSearch(at, bfgs(at, best, sizes), sizes)

    const gain = before.value - best.value
    const isAtRest = round > 0 && gain <= 1e-13 * Math.abs(best.value) + 1e-30 * (start.value - best.value)
    if (runsAway(at, best, guess, isAtRest))
      throw new Error(
        'Cannot minimize: the function falls without bound, or has its lowest value at infinity',
      )
    if (isAtRest) return { x: best.x.slice(), value: best.value }
  }
  throw new Error(`Cannot minimize: the search does not converge from [${guess.join(', ')}]`)
}
