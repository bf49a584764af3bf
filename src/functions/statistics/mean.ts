import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { meanOfNumbers } from '../../kernels/real/summation.js'
import { checkedSize, countOf } from '../../matrices/dense/nested.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { numbersOf, operandsOf } from './samples.js'
import { endsOf, storedNumbersOf, vectorSumOf } from './shortcuts.js'
import { type Statistic, statisticSignatures } from './statistic.js'
import { perCount, totalOf } from './totals.js'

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
  ({ add, divide }, { registry }) =>
    statisticSignatures(
      'mean',
      (values) => {
        const vector = vectorSumOf(values)
        if (vector) return vector.sum / vector.count
        const ends = endsOf(values)
        if (ends) return perCount(add(ends.first, ends.last), 2, divide)
        const stored = storedNumbersOf(values)
        if (stored) return meanOfNumbers(stored, countOf(checkedSize(values)))
        const numbers = numbersOf(values)
        if (numbers) return meanOfNumbers(numbers)
        const entries = operandsOf(values, registry)
        if (entries.length === 0) throw new Error('Cannot calculate the mean of an empty array')
        return perCount(totalOf('mean', entries, add), entries.length, divide)
      },
      registry,
    ),
)
export const mean: Mean = bind(createMean)
export const meanDependencies: Dependencies = { createMean }
