/** Definite integrals. Where adaptive quadrature fails or finds nothing, the cause is looked for and it is tried again. */
import { adapt, type Goal, type Landmark, type Outcome } from './integration/adaptive.js'
import { oscillatingIntegral } from './integration/oscillation.js'
import { NotFinite, type RealFunction } from './integration/panel.js'
import { findBumps, findPole, withoutOverflow } from './integration/survey.js'

export interface QuadratureOptions {
  /** The relative error to reach: 1e-10 by default. */
  tolerance?: number
  /** An absolute error that is also good enough: 0 by default. */
  absoluteTolerance?: number
  /** How often a piece of the interval may be halved, in all: 5000 by default. */
  maxSubdivisions?: number
}

const MAX_POLES = 100
const EARLY_SUBDIVISIONS = 250

/** Adapts until the integrand's poles are all at edges. */
function adaptAroundPoles(f: RealFunction, a: number, b: number, goal: Goal): Outcome {
  const landmarks: Landmark[] = []
  for (let isSearched = false; ; ) {
    const outcome = adapt(f, a, b, goal, landmarks)
    if (outcome.mass === 0 && !isSearched) {
      isSearched = true
      if (landmarks.push(...findBumps(f, a, b)) > 0) continue
    }
    if (outcome.sliver?.f !== f || landmarks.length >= MAX_POLES) return outcome
    const { from, to } = outcome.sliver
    const isTried = (x: number): boolean => Math.abs(x - from) < 200 * (to - from)
    if ([0, a, b, ...landmarks.map(({ x }) => x)].some(isTried)) return outcome
    landmarks.push({ x: findPole(f, outcome.sliver), width: 4 })
  }
}

/** The same, with the overflow in up to two tails taken for the zero that it stands for. */
function adaptDespiteOverflow(f: RealFunction, a: number, b: number, goal: Goal, tails = 2): Outcome {
  let gap = NaN
  const watched = (x: number): number => {
    const y = f(x)
    if (!Number.isFinite(y)) gap = x
    return y
  }
  try {
    return adaptAroundPoles(watched, a, b, goal)
  } catch (error) {
    const mended =
      error instanceof NotFinite && tails > 0 && Number.isFinite(gap) && withoutOverflow(f, a, b, gap)
    if (!mended) throw error
    return adaptDespiteOverflow(mended, a, b, goal, tails - 1)
  }
}

/** For an integrand that oscillates without end: towards infinity, or like sin(1 / x) towards a bound. */
function oscillating(f: RealFunction, a: number, b: number, goal: Goal): number | undefined {
  const plain = (g: RealFunction, from: number, to: number): number | undefined =>
    adaptDespiteOverflow(g, from, to, goal).total
  const toInfinity = (g: RealFunction, from: number): number | undefined =>
    oscillatingIntegral(g, from, goal, (low, high) => plain(g, low, high))
  const mirrored = (x: number): number => f(-x)
  if (a < 0 && b > 0 && ((a === -Infinity && b === Infinity) || !Number.isFinite(f(0)))) {
    const left = integral(f, a, 0, goal)
    const right = left === undefined ? undefined : integral(f, 0, b, goal)
    return left === undefined || right === undefined ? undefined : left + right
  }
  if (b === Infinity) return toInfinity(f, a)
  if (a === -Infinity) return toInfinity(mirrored, -b)
  if (!Number.isFinite(f(a))) return toInfinity((u) => f(a + 1 / u) / u / u, 1 / (b - a))
  return Number.isFinite(f(b)) ? undefined : oscillating(mirrored, -b, -a, goal)
}

/** Endless oscillation would use up all subdivisions, so it is looked for once a few hundred have not been enough. */
function integral(f: RealFunction, a: number, b: number, goal: Goal): number | undefined {
  const within = (maxSubdivisions: number): number | undefined =>
    adaptDespiteOverflow(f, a, b, { ...goal, maxSubdivisions }).total
  const early = Math.min(goal.maxSubdivisions, EARLY_SUBDIVISIONS)
  return (
    within(early) ??
    oscillating(f, a, b, goal) ??
    (early < goal.maxSubdivisions ? within(goal.maxSubdivisions) : undefined)
  )
}

/** The integral of `f` from `a` to `b`. Throws where it diverges or the tolerance is out of reach. */
export function quadrature(
  f: (x: number) => number,
  a: number,
  b: number,
  options: QuadratureOptions = {},
): number {
  const { tolerance = 1e-10, absoluteTolerance = 0, maxSubdivisions = 5000 } = options
  if (!(tolerance >= 0 && absoluteTolerance >= 0 && maxSubdivisions >= 0))
    throw new RangeError('Cannot integrate: tolerances and maxSubdivisions must be non-negative numbers')
  if (Number.isNaN(a) || Number.isNaN(b)) throw new RangeError('Cannot integrate: a bound is NaN')
  if (a === b) return 0
  if (a > b) return 0 - quadrature(f, b, a, options)
  const goal = { tolerance, absoluteTolerance, maxSubdivisions, noiseTolerance: options.tolerance ?? 1e-8 }
  const total = integral(f, a, b, goal)
  if (total !== undefined) return total
  throw new Error(
    `Cannot integrate: the integral diverges, or does not converge to a tolerance of ${tolerance}`,
  )
}
