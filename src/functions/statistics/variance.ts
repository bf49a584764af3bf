import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { type Dispersion, dispersionSignatures } from './dispersion.js'

export interface Variance extends Dispersion {
  /**
   * The variance of the values, or along a dimension. The sum of squares is divided by n - 1 (`'unbiased'`, the
   * default), by n (`'uncorrected'`) or by n + 1 (`'biased'`).
   * @example variance(1, 3, 8) // 13
   * @example variance([1, 3], "uncorrected") // 1
   * @see std, mean, mad
   */
  (...values: number[]): number
}

export const createVariance: Factory<'variance', Variance> = defineFunction(
  'variance',
  [createAdd, createSubtract, createMultiply, createDivide],
  ({ add, subtract, multiply, divide }, { registry }) =>
    dispersionSignatures({ add, subtract, multiply, divide }, registry),
)
export const variance: Variance = bind(createVariance)
export const varianceDependencies: Dependencies = { createVariance }
