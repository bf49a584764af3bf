import type { Limits } from '../kernels/budget.js'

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
  /** Bounds on the time and memory of one call. */
  limits?: Partial<Limits>
}

export interface ConfigOptions extends Partial<Config> {
  /** @deprecated Sets `relTol`, and `absTol` to a thousandth of it. */
  epsilon?: number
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
