import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { meanSignatures } from './averages.js'
import type { Statistic } from './statistic.js'

export interface Mean extends Statistic {
  /**
   * The arithmetic mean of the values, or the means along a dimension.
   * @example mean(2, 3, 7) // 4
   * @see median, sum, std
   */
  (...values: number[]): number
}

export const createMean: Factory<'mean', Mean> = defineFunction(
  'mean',
  [createAdd, createDivide],
  meanSignatures,
)
export const mean: Mean = bind(createMean)
export const meanDependencies: Dependencies = { createMean }
