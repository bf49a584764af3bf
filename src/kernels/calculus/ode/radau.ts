/**
 * Radau IIA with three stages: implicit, of order 5, and L-stable. After Hairer and Wanner, Solving Ordinary
 * Differential Equations II, section IV.8. The Jacobian is numeric, and is kept for as long as Newton's method converges
 * quickly with it.
 */
import { doubles } from '../../linalg/doubles.js'
import type { Rows } from '../../linalg/field.js'
import { luSolver } from '../../linalg/lu-solver.js'
import { build, work } from '../../linalg/rows.js'
import { jacobian } from '../jacobian.js'
import { type Accuracy, excessOf } from './accuracy.js'
import type { Slope, Stepper, Trial } from './stepper.js'

/** (4 ∓ √6) / 10, and 1. */
const NODES = [0.1550510257216822, 0.6449489742783178, 1]
/** (-13 ∓ 7√6) / 3, and -1 / 3. */
const ERROR_WEIGHTS = [-10.048809399827416, 1.382142733160749, -1 / 3]
/** The inverse of the method's matrix has the eigenvalues GAMMA and ALPHA ± BETA i. */
const GAMMA = 3.637834252744496
const ALPHA = 2.6810828736277523
const BETA = 3.050430199247411
/** In the basis of its eigenvectors, the three stages fall apart into a real system and a complex one. */
const FROM_EIGENBASIS = [
  [0.09443876248897524, -0.1412552950209542, 0.03002919410514742],
  [0.2502131229653333, 0.20412935229379994, -0.3829421127572619],
  [1, 1, 0],
]
const TO_EIGENBASIS = [
  [4.178718591551904, 0.32768282076106237, 0.5233764454994495],
  [-4.178718591551904, -0.32768282076106237, 0.47662355450055044],
  [0.5028726349457868, -2.571926949855605, 0.5960392048282249],
]

const MAX_ITERATIONS = 7
/** The share of the allowed error that Newton's method may leave. */
const NEWTON_SHARE = 0.003
const FINEST = 1e-12

function combination(weights: number[], vectors: Rows<number>): number[] {
  const sum = vectors[0].map(() => 0)
  for (let k = 0; k < weights.length; k++) doubles.addMultiple(sum, weights[k], vectors[k], 0)
  return sum
}

const mix = (matrix: Rows<number>, vectors: Rows<number>): Rows<number> =>
  matrix.map((row) => combination(row, vectors))
const plus = (x: number[], y: number[]): number[] => x.map((entry, i) => entry + y[i])

interface Factored {
  step: number
  real(b: number[]): number[]
  /** Real and imaginary parts alternate, which keeps a band narrow. */
  complex(b: number[]): number[]
}

function factorFor(derivatives: Rows<number>, step: number): Factored {
  const order = derivatives.length
  const shifted = (shift: number, i: number, j: number): number =>
    (i === j ? shift / step : 0) - derivatives[i][j]
  const paired = (i: number, j: number): number =>
    i % 2 === j % 2 ? shifted(ALPHA, i >> 1, j >> 1) : i >> 1 === j >> 1 ? ((j - i) * BETA) / step : 0
  return {
    step,
    real: luSolver(build(order, order, (i, j) => shifted(GAMMA, i, j))),
    complex: luSolver(build(2 * order, 2 * order, paired)),
  }
}

/** How far each stage lies from the start of its step. */
interface Stages {
  step: number
  offsets: Rows<number>
}

/** Continues the collocation polynomial of the last step to the nodes of the next. */
function extrapolate({ step: last, offsets }: Stages, step: number): Rows<number> {
  const weightsAt = (s: number): number[] =>
    NODES.map((node, k) => {
      const lagrange = NODES.reduce(
        (value, other, j) => (j === k ? value : (value * (s - other)) / (node - other)),
        s / node,
      )
      return node === 1 ? lagrange - 1 : lagrange
    })
  return mix(
    NODES.map((node) => weightsAt(1 + (node * step) / last)),
    offsets,
  )
}

export class Radau implements Stepper<number> {
  readonly order = 4
  readonly defaultTolerance = 1e-6
  private readonly f: Slope<number>
  private readonly accuracy: Accuracy
  private slope: number[] | undefined
  private derivatives: Rows<number> | undefined
  /** Whether `derivatives` were taken at the current point. */
  private isFresh = false
  private factored: Factored | undefined
  private tried: Stages | undefined
  private accepted: Stages | undefined
  /** The factor by which Newton's corrections last fell. */
  private rate = 0

  constructor(f: Slope<number>, accuracy: Accuracy) {
    this.f = f
    this.accuracy = accuracy
  }

  attempt(t: number, y: number[], step: number): Trial<number> {
    this.slope ??= this.f(t, y)
    const { slope, accuracy } = this
    if (!this.derivatives) {
      const sizes = accuracy.peaks.map((peak, i) => 1e-5 * peak || Math.abs(step * slope[i]) || 1e-5)
      this.derivatives = jacobian((point) => this.f(t, point), y, slope, sizes)
      this.isFresh = true
      this.factored = undefined
    }
    // The step is rounded to fit the time, which must not cost a factorization.
    if (!this.factored || Math.abs(this.factored.step / step - 1) > 1e-6)
      this.factored = factorFor(this.derivatives, step)
    const { real } = this.factored
    const { offsets, unsettled } = this.solveStages(t, y, step, this.factored)
    if (unsettled && !this.isFresh) {
      this.derivatives = undefined
      return this.attempt(t, y, step)
    }
    const next = plus(y, offsets[2])
    if (unsettled) return { y: next, errors: unsettled, isSolved: false }
    const isUnsure = !this.accepted || this.tried !== this.accepted
    this.tried = { step, offsets }
    // The difference from a formula of order 3, damped in the stiff components. After a rejection, twice.
    const defect = combination(
      ERROR_WEIGHTS.map((weight) => weight / step),
      offsets,
    )
    let errors = real(plus(slope, defect))
    const attainable = accuracy.allowed(y, next, FINEST)
    if (isUnsure && excessOf(errors, attainable) > 1) errors = real(plus(this.f(t, plus(y, errors)), defect))
    // The estimate is of lower order than the method, and so overstates a small error more than a large one.
    const allowed = accuracy.allowed(y, next)
    const discount = (i: number): number => Math.min(1, Math.cbrt((1e6 * attainable[i]) / Math.abs(next[i])))
    errors = errors.map((error, i) => error * discount(i) * (allowed[i] / attainable[i]))
    return { y: next, errors, isSolved: true }
  }

  /** Simplified Newton iteration. Where it fails, `unsettled` is its last correction. */
  private solveStages(
    t: number,
    y: number[],
    step: number,
    { real, complex }: Factored,
  ): { offsets: Rows<number>; unsettled?: number[] } {
    let offsets = this.accepted ? extrapolate(this.accepted, step) : NODES.map(() => y.map(() => 0))
    let last: Rows<number> | undefined
    for (let count = 1; ; count++) {
      work(doubles, 100 * (y.length + 10))
      const slopes = mix(
        TO_EIGENBASIS,
        NODES.map((node, k) => this.f(t + node * step, plus(y, offsets[k]))),
      )
      const [u, v, w] = mix(TO_EIGENBASIS, offsets)
      const pairs: number[] = []
      for (let i = 0; i < y.length; i++)
        pairs.push(
          slopes[1][i] - (ALPHA * v[i] + BETA * w[i]) / step,
          slopes[2][i] - (ALPHA * w[i] - BETA * v[i]) / step,
        )
      const solved = complex(pairs)
      const corrections = mix(FROM_EIGENBASIS, [
        real(slopes[0].map((slope, i) => slope - (GAMMA * u[i]) / step)),
        y.map((_, i) => solved[2 * i]),
        y.map((_, i) => solved[2 * i + 1]),
      ])
      offsets = offsets.map((offset, k) => plus(offset, corrections[k]))
      const allowed = this.accuracy.allowed(y, plus(y, offsets[2]), FINEST)
      const sizeOf = (stages: Rows<number>): number =>
        Math.max(...stages.map((each) => excessOf(each, allowed)))
      const size = sizeOf(corrections)
      const rate = last ? size / sizeOf(last) : 0.9
      this.rate = last && size > 0 ? rate : 0
      // Corrections that do not fall are round-off if they are tiny, unless a stale Jacobian has shrunk them.
      const isSettled = last && rate < 1 && (size * rate) / (1 - rate) < NEWTON_SHARE
      if (size === 0 || isSettled || (this.isFresh && size < NEWTON_SHARE)) return { offsets }
      if (!(size < Infinity) || (rate >= 1 && count > 2) || count === MAX_ITERATIONS)
        return { offsets, unsettled: corrections[2].map((x) => x / NEWTON_SHARE) }
      last = corrections
    }
  }

  accept(growth: number): number {
    this.accepted = this.tried
    this.slope = undefined
    this.isFresh = false
    if (this.rate > 0.01) this.derivatives = undefined
    // A step of the same size needs no new factorization.
    return this.derivatives && growth > 1 && growth < 1.2 ? 1 : growth
  }
}
