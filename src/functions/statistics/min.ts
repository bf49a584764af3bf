import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { createCompare } from '../relational/compare.js'
import { extremeKernel, extremeSignatures } from './extreme.js'
import type { Statistic } from './statistic.js'

export interface Min extends Statistic {
  /**
   * The smallest of the values, or the smallest along a dimension. Values are compared exactly, and any NaN gives
   * NaN.
   * @example min(2, 7, 3) // 2
   * @see max, median
   */
  (...values: number[]): number
}

export const createMin: Factory<'min', Min> = defineFunction(
  'min',
  [createCompare],
  ({ compare }, { registry }) => extremeSignatures(-1, compare, registry),
  { configuredKernel: (_, registry) => extremeKernel(-1, registry) },
)
export const min: Min = bind(createMin)
export const minDependencies: Dependencies = { createMin }
