import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { quantileOfNumbers } from '../../kernels/real/selection.js'
import { exactComparator } from '../../scalars/exact-order.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { createCompare } from '../relational/compare.js'
import { numbersOf, operandsOf } from './samples.js'
import { endsOf } from './shortcuts.js'
import { sortEntries } from './sorting.js'
import { explaining, isNotANumber, isSuspect, type Statistic, statisticSignatures } from './statistic.js'
import { perCount } from './totals.js'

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
  ({ add, divide, compare }, { registry }) =>
    statisticSignatures(
      'median',
      (values) => {
        const ends = endsOf(values)
        if (ends && typeof ends.first !== 'bigint') return divide(add(ends.first, ends.last), 2)
        const numbers = numbersOf(values)
        if (numbers)
          return numbers.includes(Number.NaN) ? Number.NaN : quantileOfNumbers(new Float64Array(numbers), 0.5)
        const entries = operandsOf(values, registry).map((entry) =>
          typeof entry === 'boolean' ? +entry : entry,
        )
        if (entries.length === 0) throw new Error('Cannot calculate median of an empty array')
        return (
          entries.find(isNotANumber) ??
          explaining('median', () => {
            if (entries.length === 1 && isSuspect(entries[0])) compare(entries[0], entries[0])
            const sorted = sortEntries(entries, exactComparator(compare))
            const middle = sorted.length >> 1
            if (sorted.length % 2) return sorted[middle]
            const total = add(sorted[middle - 1], sorted[middle])
            return typeof total === 'bigint' && total % 2n === 0n ? total / 2n : perCount(total, 2, divide)
          })
        )
      },
      registry,
    ),
)
export const median: Median = bind(createMedian)
export const medianDependencies: Dependencies = { createMedian }
