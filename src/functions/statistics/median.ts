import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { createCompare } from '../relational/compare.js'
import { medianSignatures } from './averages.js'
import type { Statistic } from './statistic.js'

export interface Median extends Statistic {
  /**
   * The middle value in sorted order, or the mean of the two middle ones. It may be taken along a dimension.
   * @example median(9, 1, 4, 2) // 3
   * @see mean, quantileSeq, mad
   */
  (...values: number[]): number
}

export const createMedian: Factory<'median', Median> = defineFunction(
  'median',
  [createAdd, createDivide, createCompare],
  medianSignatures,
)
export const median: Median = bind(createMedian)
export const medianDependencies: Dependencies = { createMedian }
