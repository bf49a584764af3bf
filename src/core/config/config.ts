import type { Limits } from '../../kernels/budget.js'
import type { RoundingMode } from '../../kernels/real/rounding-modes.js'
import type { Tolerance, ToleranceByType, ToleranceValue } from './tolerance.js'

export type NumberType = 'number' | 'BigNumber' | 'bigint' | 'Fraction'

/** An instance's settings: one live object, read at call time. */
export interface Config {
  /** The relative difference up to which comparisons call two values equal. */
  relTol: number
  /** The absolute difference up to which comparisons call two values equal. */
  absTol: number
  /** What functions return when their arguments do not decide it. */
  matrix: 'Matrix' | 'Array'
  /** The type of number literals and constants. */
  number: NumberType
  /** The type of a literal that is no integer, when `number` is `'bigint'`. */
  numberFallback: 'number' | 'BigNumber'
  /** Significant digits of a BigNumber. */
  precision: number
  /** Whether a result's type depends only on the types of the arguments: `sqrt(-4)` is then NaN. */
  predictable: boolean
  /** Makes the random functions repeatable. */
  randomSeed: string | number | null
  /** Whether indexing with a scalar keeps that dimension, as mathjs did before version 15. */
  legacySubset: boolean
  /** The unit of real angles that have none, in trigonometric functions and their inverses. Radians by default. */
  angle?: 'rad' | 'deg'
  /** How `round` and `format` round, by the names of `Intl.NumberFormat`. */
  roundingMode?: RoundingMode | null
  /** Whether expressions give each plain number that they meet the type that `number` names. */
  uniformNumbers?: boolean
  /** A language tag such as `'de-DE'`, whose decimal mark and grouped digits expressions are read with. */
  inputLocale?: string | null
  /** Whether `x(x + 1)` and `2xy` are products, where `x` and `y` are variables of the scope. */
  implicitProducts?: boolean
  /** The units that results are written in: the first with the right dimension. */
  preferredUnits?: readonly string[]
  /** Whether hot numeric formulas become JavaScript, through `new Function`. */
  jit?: boolean
  /** Bounds on the time and memory of one call. */
  limits?: Partial<Limits>
  /** Tolerances by type, in place of `relTol` and `absTol`. Fraction and bigint are exact unless set here. */
  tolerance?: ToleranceByType
  /** `relTol` and `absTol` as decimal strings, where they are too small for a double. */
  _tinyTolerance?: Tolerance
}

export interface ConfigOptions
  extends Partial<Omit<Config, keyof Tolerance | 'tolerance' | '_tinyTolerance'>>,
    Tolerance<ToleranceValue> {
  tolerance?: ToleranceByType<ToleranceValue>
  /** @deprecated Sets `relTol`, and `absTol` to a thousandth of it. */
  epsilon?: number
}

/** Options that have been checked and converted. */
export type ConfigChanges = Partial<Omit<Config, keyof Tolerance>> & Tolerance

export function applyChanges(config: Config, changes: ConfigChanges): void {
  Object.assign(config, changes)
  for (const key of ['relTol', 'absTol'] as const) {
    const value = changes[key]
    if (value === undefined) continue
    config[key] = Number(value)
    const { [key]: _replaced, ...others } = config._tinyTolerance ?? {}
    if (typeof value === 'string') config._tinyTolerance = { ...others, [key]: value }
    else config._tinyTolerance &&= others
  }
}

/** The settings as users see them: a tolerance that is too small for a double shows as its decimal string. */
export function snapshotOf({ _tinyTolerance, ...settings }: Config): Config {
  return Object.assign(settings, _tinyTolerance)
}

export function defaultConfig(): Config {
  return {
    relTol: 1e-12,
    absTol: 1e-15,
    matrix: 'Matrix',
    number: 'number',
    numberFallback: 'number',
    precision: 64,
    predictable: false,
    randomSeed: null,
    legacySubset: false,
  }
}
