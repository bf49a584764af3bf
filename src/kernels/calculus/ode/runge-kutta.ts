/** Explicit Runge-Kutta pairs, in doubles or BigNumbers. */
import type { RealField } from '../../linalg/field.js'
import { work } from '../../linalg/rows.js'
import type { Slope, Stepper, Trial } from './stepper.js'

/** Rows of integers, each over its first. The last of `stages` also gives the new value. */
export interface Tableau {
  stages: number[][]
  /** The weights of the difference between the two orders. */
  error: number[]
  order: number
  defaultTolerance: number
}

export const BOGACKI_SHAMPINE: Tableau = {
  stages: [
    [2, 1],
    [4, 0, 3],
    [9, 2, 3, 4],
  ],
  error: [72, -5, 6, 8, -9],
  order: 3,
  defaultTolerance: 1e-5,
}

export const DORMAND_PRINCE: Tableau = {
  stages: [
    [5, 1],
    [40, 3, 9],
    [45, 44, -168, 160],
    [6561, 19372, -76080, 64448, -1908],
    [167904, 477901, -1806240, 1495424, 46746, -45927],
    [142464, 12985, 0, 64000, 92750, -45927, 18656],
  ],
  error: [21369600, 26341, 0, -90880, 790230, -1086939, 895488, -534240],
  order: 5,
  defaultTolerance: 1e-7,
}

export class RungeKutta<R> implements Stepper<R> {
  readonly order: number
  readonly defaultTolerance: number
  private readonly field: RealField<R>
  private readonly f: Slope<R>
  private readonly tableau: Tableau
  /** The slope at the end of one step is the first of the next. */
  private slope: R[]
  private slopes: R[][] = []
  private points: R[][] = []

  constructor(field: RealField<R>, f: Slope<R>, tableau: Tableau, slope: R[]) {
    this.field = field
    this.f = f
    this.tableau = tableau
    this.slope = slope
    this.order = tableau.order
    this.defaultTolerance = tableau.defaultTolerance
  }

  attempt(t: R, y: R[], step: R): Trial<R> {
    const { field, tableau } = this
    const { add, mul, div, of } = field
    const slopes = [this.slope]
    const change = (row: number[]): R[] => {
      const sum = y.map(() => field.zero)
      const share = div(step, of(row[0]))
      for (let k = 1; k < row.length; k++) field.addMultiple(sum, mul(share, of(row[k])), slopes[k - 1], 0)
      return sum
    }
    work(field, 100 * (y.length + 10))
    this.points = tableau.stages.map((row) => {
      const point = change(row)
      field.addMultiple(point, field.one, y, 0)
      const fraction = div(of(row.reduce((sum, weight) => sum + weight) - row[0]), of(row[0]))
      slopes.push(this.f(add(t, mul(step, fraction)), point))
      return point
    })
    this.slopes = slopes
    return {
      y: this.points[this.points.length - 1],
      errors: change(tableau.error).map(field.toNumber),
      isSolved: true,
    }
  }

  accept(growth: number): number {
    this.slope = this.slopes[this.slopes.length - 1]
    return growth
  }

  /**
   * The size of the Jacobian's largest eigenvalue, with components measured in `units`. Shampine's estimate, from the
   * last two stages of Dormand and Prince's pair, which stand at the same time.
   */
  fastestRate(units: number[]): number {
    const { field } = this
    const distance = ([p, q]: R[][]): number =>
      p.reduce((most, x, i) => Math.max(most, Math.abs(field.toNumber(field.sub(x, q[i]))) / units[i]), 0)
    return distance(this.slopes.slice(-2)) / distance(this.points.slice(-2))
  }
}
