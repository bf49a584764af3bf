/** Initial value problems: the choice of steps and of the method. */
import { checkLimit, reserve } from '../../budget.js'
import type { RealField } from '../../linalg/field.js'
import { Accuracy, excessOf } from './accuracy.js'
import { Radau } from './radau.js'
import { BOGACKI_SHAMPINE, DORMAND_PRINCE, RungeKutta } from './runge-kutta.js'
import type { Slope, Stepper } from './stepper.js'

export interface OdeSettings {
  /** Without one, RK45 runs until the problem turns out stiff. */
  method?: 'RK23' | 'RK45' | 'stiff'
  /** Bounds on the absolute and the relative error of a step. */
  tol?: number
  relTol?: number
  firstStep?: number
  minStep?: number
  maxStep?: number
  minDelta?: number
  maxDelta?: number
  maxIter?: number
}

export interface OdeProblem<R> {
  f: Slope<R>
  start: R
  end: R
  initial: R[]
  /** Times that steps must end at, in order from `start` towards `end`. The path then holds just these. */
  stops?: R[]
}

/** The times of the accepted steps, and the values at them. */
export interface Path<R> {
  t: R[]
  y: R[][]
}

/** The error of a step beside a component's peak, where none relative to its value can be had. */
const COARSE = 2.5e-5

/** How many of the shortest steps in a row may miss their goal. */
const MAX_EXCUSED = 1000

/** An absolute tolerance says nothing about values below it, so a loose relative one goes with it. */
const SAFEGUARD = 1e-3

/** A hundredth of the time in which a component would change by its own size. Steps grow quickly from a small one. */
function firstStepOf(y: number[], slope: number[], length: number): number {
  const time = y.reduce((least, x, i) => Math.min(least, Math.abs(x / slope[i]) || Infinity), Infinity)
  return time < Infinity ? Math.min(time, length) / 100 : 1e-6 * length
}

/** Lets a method that works in doubles serve another field. */
function radauIn<R>({ of, toNumber }: RealField<R>, f: Slope<R>, accuracy: Accuracy): Stepper<R> {
  const radau = new Radau((t, y) => f(of(t), y.map(of)).map(toNumber), accuracy)
  return {
    order: radau.order,
    defaultTolerance: radau.defaultTolerance,
    accept: (growth) => radau.accept(growth),
    attempt(t, y, step) {
      const trial = radau.attempt(toNumber(t), y.map(toNumber), toNumber(step))
      return { ...trial, y: trial.y.map(of) }
    },
  }
}

/** Tells when stability and not accuracy has held the steps back for a while, with enough of them left to matter. */
function stiffnessWatch(
  dimension: number,
): (stepTimesRate: number, stepsLeft: number, triesLeft: number) => boolean {
  let [evidence, steps] = [0, 0]
  return (stepTimesRate, stepsLeft, triesLeft) => {
    // The method is stable up to 3.3. Its error grows well before that, and a long run makes it worth finding out.
    evidence = Math.max(0, evidence + (stepTimesRate > (++steps < 1000 ? 1.5 : 0.7) ? 1 : -1))
    return evidence >= 15 && stepsLeft > Math.min(100 + dimension ** 2 / 4, triesLeft / 2)
  }
}

/** The solver's own failures, as opposed to those of the user's function. */
class Stalled extends Error {}

function follow<R>(
  field: RealField<R>,
  { f, start, end, initial, stops }: OdeProblem<R>,
  settings: OdeSettings,
  isCoarse: boolean,
): Path<R> {
  const { add, sub, of, toNumber } = field
  const path: Path<R> = { t: [], y: [] }
  /** Keeps a point if it is wanted, as often as it is. */
  function report(time: R, state: R[]): void {
    const { t, y } = path
    const isWanted = (): boolean =>
      !!stops && t.length < stops.length && field.isZero(sub(stops[t.length], time))
    for (let isKept = !stops || isWanted(); isKept; isKept = isWanted()) {
      checkLimit('maxElements', t.length * initial.length)
      reserve(initial.length)
      t.push(time)
      y.push(state)
    }
  }
  let [now, current] = [start, initial]
  report(now, current)
  const span = toNumber(sub(end, start))
  const length = Math.abs(span)
  if (length === 0 || path.t.length === stops?.length) return path
  const {
    method,
    tol,
    relTol,
    firstStep = 0,
    minStep = 0,
    minDelta = 0.2,
    maxDelta = 5,
    maxIter = 100_000 + (stops?.length ?? 0),
  } = settings
  const { maxStep = Math.max(length / 10, firstStep) } = settings
  const epsilon = toNumber(field.epsilon)
  const firstSlope = f(start, initial)
  let values = initial.map(toNumber)
  const slope = firstSlope.map(toNumber)
  if (![span, ...values, ...slope].every(Number.isFinite))
    throw new RangeError(
      'Cannot solve the differential equation: the span, the initial value and its slope must be finite',
    )

  const accuracy = new Accuracy(
    0,
    (tol ?? Infinity) / 4,
    epsilon,
    values,
    slope.map((x) => x * length),
  )
  if (isCoarse) accuracy.depth = 1
  const adopt = (chosen: Stepper<R>): Stepper<R> => {
    accuracy.relative =
      relTol ?? (tol === undefined ? (isCoarse ? COARSE : chosen.defaultTolerance) : SAFEGUARD)
    return chosen
  }
  const explicit = new RungeKutta(field, f, method === 'RK23' ? BOGACKI_SHAMPINE : DORMAND_PRINCE, firstSlope)
  let stepper = adopt(method === 'stiff' ? radauIn(field, f, accuracy) : explicit)
  const needsMoreThanDoubles = field.digits > 16 && Math.min(tol ?? 1, relTol ?? 1) < 1e-14
  const isStiff = method || isCoarse || needsMoreThanDoubles ? undefined : stiffnessWatch(initial.length)

  const naturalStep = firstStepOf(values, slope, length)
  let size = firstStep || naturalStep
  for (let tries = 1, rejections = 0, excused = 0; ; tries++) {
    if (tries > maxIter) throw new Stalled('Maximum number of iterations reached, try changing options')
    const shortest =
      8 * (stepper === explicit ? epsilon : Number.EPSILON) * Math.max(Math.abs(toNumber(now)), naturalStep)
    size = Math.max(Math.min(size, maxStep), minStep, shortest)
    const [goal, wanted] = [stops?.[path.t.length] ?? end, size]
    const rest = Math.abs(toNumber(sub(goal, now)))
    const arrives = size >= rest * (1 - 1e-12)
    const then = arrives ? goal : add(now, of(Math.sign(span) * size))
    size = Math.min(size, rest)

    const { y: state, errors, isSolved } = stepper.attempt(now, current, sub(then, now))
    const next = state.map(toNumber)
    const allowed = accuracy.allowed(values, next)
    const excess = isSolved && next.every(Number.isFinite) ? excessOf(errors, allowed) : NaN
    const growth = Math.min(Math.max(0.85 * excess ** (-1 / stepper.order) || 0, minDelta), maxDelta)
    if (excess <= 1) excused = 0
    else if (size > Math.max(minStep, shortest)) {
      if (++rejections > 1) accuracy.suspectNoise(errors, allowed)
      size *= isSolved ? Math.min(growth, 0.9) : 0.5
      continue
    } else if (
      Number.isNaN(excess) ||
      (size > minStep && (++excused > MAX_EXCUSED || !accuracy.excuses(errors, allowed)))
    )
      throw new Stalled(
        `Cannot solve the differential equation beyond t = ${toNumber(now)}: the solution is singular or undefined there`,
      )

    report(then, state)
    if (stops ? path.t.length === stops.length : arrives) return path
    ;[now, current] = [then, state]
    values = next
    accuracy.record(values, size > MAX_EXCUSED * shortest)
    const stepsLeft = Math.abs(toNumber(sub(end, now))) / size + 1
    if (stepper === explicit && isStiff?.(size * explicit.fastestRate(allowed), stepsLeft, maxIter - tries))
      stepper = adopt(radauIn(field, f, accuracy))
    else size *= stepper.accept(rejections > 0 ? Math.min(growth, 1) : growth)
    // A step that was cut short says little about the next one.
    if (arrives) size = Math.max(size, wanted)
    rejections = 0
  }
}

/**
 * Throws where the solution cannot be followed to the end. One that comes to rest on a jump of its slope, as under dry
 * friction, has no relative accuracy there, and is followed once more with errors measured against its peaks.
 */
export function solveOde<R>(
  field: RealField<R>,
  problem: OdeProblem<R>,
  settings: OdeSettings = {},
): Path<R> {
  let failure: Stalled | undefined
  for (const isCoarse of settings.relTol === undefined ? [false, true] : [false]) {
    try {
      return follow(field, problem, settings, isCoarse)
    } catch (error) {
      if (!(error instanceof Stalled)) throw error
      failure ??= error
    }
  }
  throw new Error(failure?.message)
}
