/** Embedded Runge-Kutta pairs with step control, on vectors of numbers, BigNumbers or units. */
import { isBigNumber, isComplex, isUnit } from '../../core/is.js'
import type { Operation } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'

export interface OdeOptions {
  /** `'RK45'` (Dormand and Prince, the default) or `'RK23'` (Bogacki and Shampine). */
  method?: string
  /** The absolute error allowed in one step (default 1e-4). */
  tol?: unknown
  firstStep?: unknown
  minStep?: unknown
  maxStep?: unknown
  /** Bounds on the factor by which one step differs from the last (default 0.2 and 5). */
  minDelta?: number
  maxDelta?: number
  /** The most steps to try (default 10,000). */
  maxIter?: number
}

export interface Arithmetic {
  addScalar: Operation
  subtractScalar: Operation
  multiplyScalar: Operation
  divideScalar: Operation
}

/** Rows of integers, each over its first. The last of `stages` also gives the new value. */
interface Tableau {
  stages: number[][]
  /** The weights of the difference between the two orders. */
  error: number[]
}

const TABLEAUS = new Map<string, Tableau>([
  [
    'RK23',
    {
      stages: [
        [2, 1],
        [4, 0, 3],
        [9, 2, 3, 4],
      ],
      error: [72, -5, 6, 8, -9],
    },
  ],
  [
    'RK45',
    {
      stages: [
        [5, 1],
        [40, 3, 9],
        [45, 44, -168, 160],
        [6561, 19372, -76080, 64448, -1908],
        [167904, 477901, -1806240, 1495424, 46746, -45927],
        [142464, 12985, 0, 64000, 92750, -45927, 18656],
      ],
      error: [21369600, 26341, 0, -90880, 790230, -1086939, 895488, -534240],
    },
  ],
])

/** The signed size of a scalar, in SI units. */
function measure(x: unknown): number {
  if (isUnit(x)) return measure(x.value)
  return isComplex(x) ? Math.hypot(x.re, x.im) : Number(x)
}

function checkOptions({ method = 'RK45', firstStep, maxStep, minStep }: OdeOptions): Tableau {
  const tableau = TABLEAUS.get(String(method).toUpperCase())
  if (!tableau) throw new Error(`Unavailable method "${method}". Available methods are "RK23" and "RK45"`)
  if (firstStep !== undefined && !(measure(firstStep) > 0)) throw new Error('"firstStep" must be positive')
  if (maxStep !== undefined && !(measure(maxStep) > 0)) throw new Error('"maxStep" must be positive')
  if (minStep !== undefined && !(measure(minStep) >= 0)) throw new Error('"minStep" must be positive or zero')
  return tableau
}

export function integrateOde(
  slopeAt: (t: unknown, y: unknown[]) => unknown[],
  span: unknown[],
  initial: unknown[],
  options: OdeOptions,
  { addScalar: add, subtractScalar: sub, multiplyScalar: mul, divideScalar: div }: Arithmetic,
): { t: unknown[]; y: unknown[][] } {
  const [start, end] = span
  if (
    span.length !== 2 ||
    !(span.every(isUnit) || span.every((t) => typeof t === 'number' || isBigNumber(t)))
  ) {
    throw new Error('"tspan" must be an Array of two numeric values or two units [tStart, tEnd]')
  }
  const { stages, error } = checkOptions(options)
  const {
    tol = 1e-4,
    firstStep,
    minStep = 0,
    maxStep = Infinity,
    minDelta = 0.2,
    maxDelta = 5,
    maxIter = 10_000,
  } = options
  const big = [...span, ...initial].map((x) => (isUnit(x) ? x.value : x)).find(isBigNumber)
  const inType = (x: number): unknown => (big ? big.times(0).plus(x) : x)
  const whole = mul(sub(end, start), inType(1))
  const length = Math.abs(measure(whole))
  const t = [start]
  const y = [initial]

  let size = firstStep === undefined ? length : measure(firstStep)
  let firstSlope: unknown[] | undefined
  for (let tries = 1, isDone = length === 0; !isDone; tries++) {
    if (tries > maxIter) throw new Error('Maximum number of iterations reached, try changing options')
    reserve(t.length * initial.length)
    const [now, state] = [t[t.length - 1], y[y.length - 1]]
    size = Math.max(Math.min(size, measure(maxStep)), measure(minStep))
    const rest = sub(end, now)
    const isLast = size >= Math.abs(measure(rest)) * (1 - 1e-12)
    const step = isLast ? mul(rest, inType(1)) : mul(whole, inType(size / length))
    firstSlope ??= slopeAt(now, state)
    const slopes = [firstSlope]
    const change = ([divisor, ...weights]: number[], i: number): unknown =>
      mul(
        div(step, divisor),
        weights.map((weight, k) => mul(slopes[k][i], weight)).reduce((sum, term) => add(sum, term)),
      )

    let next = state
    for (const row of stages) {
      next = state.map((value, i) => add(value, change(row, i)))
      slopes.push(
        slopeAt(add(now, div(mul(step, row.reduce((sum, weight) => sum + weight) - row[0]), row[0])), next),
      )
    }
    const estimate = state.reduce<number>(
      (most, _, i) => Math.max(most, Math.abs(measure(change(error, i)))),
      0,
    )
    if (estimate < measure(tol) / 4 || size <= measure(minStep)) {
      t.push(isLast ? end : add(now, step))
      y.push(next)
      firstSlope = slopes[slopes.length - 1]
      isDone = isLast
    }
    // Aims at a fifth of the tolerance, just inside what is accepted. NaN shrinks the step.
    const growth = (measure(tol) / 5 / estimate) ** (stages.length > 3 ? 1 / 5 : 1 / 3) * 0.95
    size = Math.abs(measure(step)) * Math.min(Math.max(growth || 0, minDelta), maxDelta)
  }
  return { t, y }
}
