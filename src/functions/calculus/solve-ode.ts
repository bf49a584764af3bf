import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { fromTypedArray } from '../../core/dispatch/typed-array.js'
import { DimensionError } from '../../core/errors.js'
import { claim } from '../../core/instance/claim.js'
import { isBigNumber, isCollection, isFraction, isUnit } from '../../core/is.js'
import type {
  BigNumber,
  Collection,
  Complex,
  MathCollection,
  MathType,
  Operation,
  Unchecked,
} from '../../core/types.js'
import { type OdeSettings, solveOde } from '../../kernels/calculus/ode/solve.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { doubles } from '../../kernels/linalg/doubles.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { measurementsOf } from '../fitting/lists.js'
import { bigField } from '../linear-algebra/big-field.js'
import { bare, type GivenProblem, type Reals, TurnsComplex, translate } from './ode-values.js'

interface OdeOptions {
  /** `'RK45'`, `'RK23'` or `'stiff'`. By default RK45 runs, and hands over to the stiff method where that is needed. */
  method?: string
  /** The absolute error allowed in one step. By default the accuracy is relative. */
  tol?: unknown
  /** The error allowed in one step, relative to each component. */
  relTol?: number
  /** The times to report the solution at, in place of those of the steps. */
  times?: MathCollection | ArrayLike<number>
  firstStep?: unknown
  minStep?: unknown
  /** A tenth of the span by default. */
  maxStep?: unknown
  /** Bounds on the factor by which one step differs from the last (default 0.2 and 5). */
  minDelta?: number
  maxDelta?: number
  /** The most steps to try (default 100,000). */
  maxIter?: number
}

export interface SolveODE {
  /**
   * Integrates `y' = f(t, y)` over `tspan` with adaptive steps, and returns the times `t` and the values `y`
   * at them. The accuracy is relative, and stiffness is detected. The options are `method` (`"RK45"`, `"RK23"`
   * or `"stiff"`), `times`, `tol`, `relTol`, `firstStep`, `minStep`, `maxStep`, `minDelta`, `maxDelta` and `maxIter`.
   * @example f(t, y) = 2 t; round(solveODE(f, [0, 3], 0).y[end], 9) // [9]
   * @see integrate, expm
   */
  (
    f: (t: number, y: number) => number,
    tspan: number[],
    y0: number,
    options?: OdeOptions,
  ): { t: number[]; y: number[] }
  <State extends number[]>(
    f: (t: number, y: State) => number[],
    tspan: number[],
    y0: number[],
    options?: OdeOptions,
  ): { t: number[]; y: number[][] }
  (
    f: (t: Unchecked, y: Unchecked) => MathType,
    tspan: MathCollection,
    y0: MathType,
    options?: OdeOptions,
  ): { t: MathCollection; y: MathCollection }
}

const METHODS = ['RK23', 'RK45', 'stiff'] as const

function settingsOf(options: OdeOptions): OdeSettings {
  const method = METHODS.find((name) => name.toUpperCase() === String(options.method).toUpperCase())
  if (options.method !== undefined && !method)
    throw new Error(
      `Unavailable method "${options.method}". Available methods are "RK23", "RK45" and "stiff"`,
    )
  const settings: OdeSettings = { method }
  for (const name of [
    'tol',
    'relTol',
    'firstStep',
    'minStep',
    'maxStep',
    'minDelta',
    'maxDelta',
    'maxIter',
  ] as const) {
    if (options[name] === undefined) continue
    const value = Number(bare(options[name]))
    const mayBeZero = name === 'minStep' || name === 'minDelta' || name === 'maxIter'
    if (!(value > 0 || (mayBeZero && value === 0)))
      throw new Error(`"${name}" must be positive${mayBeZero ? ' or zero' : ''}`)
    settings[name] = value
  }
  return settings
}

function bigReals(model: BigNumber): Reals<BigNumber> {
  const Big = Object(model.constructor)
  const field = bigField(Big)
  return {
    // The user's function sees no guard digits.
    field: { ...field, epsilon: field.epsilon.times(1000) },
    read: (x) => field.zero.plus(isBigNumber(x) ? x : Number(x)),
    write: (x) => new Big(x).toSignificantDigits(Big.precision),
  }
}

interface Solution {
  t: unknown[]
  y: unknown[][]
}

function solveIn<R>(
  reals: Reals<R>,
  given: GivenProblem,
  settings: OdeSettings,
  complex?: Complex,
): Solution {
  try {
    const problem = translate(reals, given, complex)
    const { t, y } = solveOde(reals.field, problem, settings)
    if (given.times) return { t: given.times, y: y.map(problem.state) }
    return {
      t: t.map((time, k) =>
        k === 0 ? given.span[0] : k === t.length - 1 ? given.span[1] : problem.time(time),
      ),
      y: y.map((state, k) => (k === 0 ? given.initial : problem.state(state))),
    }
  } catch (error) {
    if (complex || !(error instanceof TurnsComplex)) throw error
    return solveIn(reals, given, settings, error.model)
  }
}

/** Steps are chosen in floating point, so nothing stays exact. */
const inexact = (x: unknown): unknown => (typeof x === 'bigint' || isFraction(x) ? Number(x) : x)

function asVector(x: unknown): unknown[] {
  if (!isCollection(x)) return [x]
  const entries = entriesOf(x)
  return isNumberRow(entries) ? entries.slice() : entries.flat()
}

function timesOf(option: unknown, span: unknown[]): unknown[] | undefined {
  if (option === undefined) return undefined
  const list = fromTypedArray(option)
  if (!isCollection(list)) throw new TypeError('"times" must be a vector')
  const times = asVector(list).map(inexact)
  const { amounts } = measurementsOf('solveODE', '"tspan" and "times"', [span[0], ...times, span[1]])
  const direction = Math.sign(Number(bare(span[1])) - Number(bare(span[0])))
  if (
    amounts.some(
      (time, k) => k > 0 && time !== amounts[k - 1] && Math.sign(time - amounts[k - 1]) !== direction,
    )
  )
    throw new RangeError('"times" must lie within "tspan", in order from its start to its end')
  return times
}

export const createSolveODE: Factory<'solveODE', SolveODE> = defineFunction(
  'solveODE',
  [createAddScalar, createMultiplyScalar],
  ({ addScalar, multiplyScalar }, { registry }) => {
    function solve(f: Operation, tspan: Collection, y0: unknown, options: OdeOptions = {}): object {
      const [span, initial] = [entriesOf(tspan).map(inexact), asVector(y0).map(inexact)]
      if (
        span.length !== 2 ||
        !(span.every(isUnit) || span.every((t) => typeof t === 'number' || isBigNumber(t)))
      )
        throw new Error('"tspan" must be an Array of two numeric values or two units [tStart, tEnd]')
      const settings = settingsOf(options)
      const steps = [options.firstStep, options.minStep, options.maxStep]
      if (steps.some((step) => step !== undefined && isUnit(step) !== isUnit(span[0])))
        throw new Error('Inconsistent type of "t" dependant variables')
      const restored = (y: unknown[]): unknown => (isCollection(y0) ? y : y[0])
      let isChecked = false
      const slopeAt = (time: unknown, state: unknown[]): unknown[] => {
        const slope = asVector(f(time, restored(state)))
        if (slope.length < state.length) throw new DimensionError(slope.length, state.length)
        // One step in the values' own arithmetic shows whether their types and units fit together.
        if (!isChecked) for (const [i, x] of state.entries()) addScalar(x, multiplyScalar(slope[i], time))
        isChecked = true
        return slope.length > state.length ? slope.slice(0, state.length) : slope
      }
      const given = { f: slopeAt, span, times: timesOf(options.times, span), initial }
      const big = [...span, ...initial].map(bare).find(isBigNumber)
      const { t, y } = big
        ? solveIn(bigReals(big), given, settings)
        : solveIn({ field: doubles, read: Number, write: (x) => x }, given, settings)
      return Array.isArray(tspan)
        ? { t, y: y.map(restored) }
        : { t: claim(registry, adopt(t)), y: claim(registry, adopt(y.map(restored))) }
    }
    return signatures({
      'function, Array | Matrix, Array | Matrix | number | BigNumber | Unit': solve,
      'function, Array | Matrix, Array | Matrix | number | BigNumber | Unit, Object': solve,
    })
  },
)
export const solveODE: SolveODE = bind(createSolveODE)
export const solveODEDependencies: Dependencies = { createSolveODE }
