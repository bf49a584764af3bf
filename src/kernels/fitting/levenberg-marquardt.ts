/**
 * Nonlinear least squares by Moré's scaled trust-region form of the Levenberg–Marquardt method (1978), with each
 * step bent along the valley by Transtrum and Sethna's geodesic acceleration (2012).
 */
import { spend } from '../budget.js'
import { doubles } from '../linalg/doubles.js'
import type { Rows } from '../linalg/field.js'
import { mapRows, transposed } from '../linalg/rows.js'
import { svd } from '../linalg/svd.js'
import { centralJacobian, lengthOf, movedBy, type Vector, type VectorFunction } from './differences.js'

/** The SVD of a Jacobian whose columns are divided by `scales`. */
export class LinearModel {
  readonly values: number[]
  readonly right: Rows<number>
  private readonly left: Rows<number>

  constructor(
    jacobian: Rows<number>,
    readonly scales: Vector,
  ) {
    const parts = svd(
      doubles,
      mapRows(jacobian, (entry, _, j) => entry / scales[j]),
    )
    ;[this.values, this.left, this.right] = [parts.values, parts.left, parts.right]
  }

  /** The parts of a vector along the left singular vectors. */
  partsOf(vector: Vector): number[] {
    const entries = vector.slice()
    return this.left.map((direction) => doubles.dot(direction, entries, 0))
  }

  /** The step, along the right singular vectors, that best cancels `parts` at the given damping. */
  amounts(parts: Vector, damping: number): number[] {
    const noise = 1e-14 * this.values[0]
    return this.values.map((value, k) => (value > noise ? -parts[k] / (value + damping / value) : 0))
  }

  stepOf(amounts: Vector): number[] {
    return this.scales.map(
      (scale, j) => amounts.reduce((sum, amount, k) => sum + amount * this.right[k][j], 0) / scale,
    )
  }

  /** The least damping at which the step is about as short as `radius`, by Hebden's iteration. */
  dampingFor(parts: Vector, radius: number): number {
    let damping = 0
    for (let count = 0; count < 50; count++) {
      const amounts = this.amounts(parts, damping)
      const length = lengthOf(amounts)
      if (length <= 1.1 * radius) break
      const slope = amounts.reduce(
        (sum, x, k) => (x ? sum + (x / length) ** 2 / (this.values[k] ** 2 + damping) : sum),
        0,
      )
      damping += (length / radius - 1) / slope
    }
    return damping
  }
}

export const columnLengths = (jacobian: Rows<number>): number[] => transposed(jacobian).map(lengthOf)

export interface Descent {
  x: Vector
  residuals: Vector
  /** The derivatives at `x`. */
  jacobian: Rows<number>
  /** Whether it stopped since no step helps, and not since it took too many. */
  isAtRest: boolean
}

export interface Caution {
  /** The length of the first step, beside that of `x`. */
  reach: number
  /** Measures steps by the relative change of each variable, and not by its effect. */
  isRelative?: boolean
}

const MOST_STEPS = 2000
/** The share of a step at which its second derivative is sampled. */
const PROBE = 0.1

/** Goes downhill on the sum of the squares of `f(x) - goal`, from a `start` at which that is finite. */
export function descend(
  f: VectorFunction,
  goal: Vector,
  start: Vector,
  { reach, isRelative }: Caution,
): Descent {
  let [x, values] = [start, f(start)]
  let scales = start.map(() => 0)
  for (let steps = 0, radius = NaN; ; steps++) {
    const residuals = movedBy(values, -1, goal)
    const size = lengthOf(residuals)
    const jacobian = centralJacobian(f, x, values)
    const here = { x, residuals, jacobian, isAtRest: size === 0 }
    if (size === 0 || steps === MOST_STEPS || !jacobian.every((row) => row.every(Number.isFinite)))
      return here

    // A variable whose effect has faded must not run away, so its scale only follows slowly.
    scales = columnLengths(jacobian).map((length, j) =>
      isRelative
        ? 1 / (Math.max(Math.abs(x[j]), Math.abs(start[j]) / 100) || 1)
        : Math.max(length, scales[j] / 2) || 1,
    )
    const model = new LinearModel(jacobian, scales)
    const parts = model.partsOf(residuals)
    const extent = lengthOf(x.map((entry, j) => entry * scales[j]))
    if (steps === 0) radius = reach * (extent || (isRelative ? 1 : size))

    for (;;) {
      spend(100 * values.length)
      const damping = model.dampingFor(parts, radius)
      const amounts = model.amounts(parts, damping)
      const [step, length] = [model.stepOf(amounts), lengthOf(amounts)]
      // The share of the sum of squares that the step would remove, if the model were true.
      const promised = amounts.reduce((sum, amount, k) => {
        const change = (amount * model.values[k]) / size
        return sum - change * ((2 * parts[k]) / size + change)
      }, 0)
      if (!(promised > 1e-20) || step.every((entry, j) => x[j] + entry === x[j]))
        return { ...here, isAtRest: true }

      const probed = f(movedBy(x, PROBE, step))
      const bend = jacobian.map(
        (row, i) => ((probed[i] - values[i]) / PROBE - doubles.dot(row, step, 0)) / PROBE,
      )
      const turn = model.amounts(model.partsOf(bend), damping)
      const next = movedBy(x, 1, lengthOf(turn) < length / 2 ? model.stepOf(movedBy(amounts, 1, turn)) : step)
      const nextValues = f(next)
      const ratio = (1 - (lengthOf(movedBy(nextValues, -1, goal)) / size) ** 2) / promised
      if (!(ratio >= 0.25)) radius = length / (ratio > -3 ? 2 : 4)
      else if (ratio > 0.75) radius = Math.max(radius, 2 * length)
      if (ratio > 1e-4) {
        ;[x, values] = [next, nextValues]
        break
      }
    }
  }
}
