import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { createCompare } from '../relational/compare.js'
import { extremeKernel, extremeSignatures } from './extreme.js'
import type { Statistic } from './statistic.js'

export interface Max extends Statistic {
  /**
   * The largest of the values, or the largest along a dimension. Values are compared exactly, and any NaN gives
   * NaN.
   * @example max(2, 7, 3) // 7
   * @example max([1, 5; 3, 4], 1) // [3, 5]
   * @see min, median
   */
  (...values: number[]): number
}

export const createMax: Factory<'max', Max> = defineFunction(
  'max',
  [createCompare],
  ({ compare }, { registry }) => extremeSignatures(1, compare, registry),
  { configuredKernel: (_, registry) => extremeKernel(1, registry) },
)
export const max: Max = bind(createMax)
export const maxDependencies: Dependencies = { createMax }
