import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isPackedMatrix } from '../../core/is.js'
import type { Collection, MathCollection, MathScalarType, Operation, Unchecked } from '../../core/types.js'
import { selectNumber } from '../../kernels/real/selection.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { createCompare } from '../relational/compare.js'
import { areNumbers, sortByValue, sortEntries } from './sorting.js'
import { isNotANumber } from './statistic.js'

export interface PartitionSelect {
  /**
   * The entry that sorting would put at the zero-based position `k`. An array is reordered so that it stands
   * there, between the entries that come before and after it.
   * @example partitionSelect([7, 1, 5, 3], 1) // 3
   * @see sort, median
   */
  <T>(values: T[], k: number, order?: 'asc' | 'desc' | ((x: T, y: T) => number)): T
  (
    values: MathCollection,
    k: number,
    order?: 'asc' | 'desc' | ((x: Unchecked, y: Unchecked) => number),
  ): MathScalarType
}

export const createPartitionSelect: Factory<'partitionSelect', PartitionSelect> = defineFunction(
  'partitionSelect',
  [createCompare],
  ({ compare }) => {
    const select = (values: Collection, k: number, order: string | Operation = 'asc'): unknown => {
      if (typeof order === 'string' && order !== 'asc' && order !== 'desc')
        throw new Error('Compare string must be "asc" or "desc"')
      if (!Number.isInteger(k) || k < 0) throw new Error('k must be a non-negative integer')
      if (!Array.isArray(values) && values.size().length > 1)
        throw new Error('Only one dimensional matrices supported')
      const entries = entriesOf(values)
      if (k >= entries.length) throw new Error('k out of bounds')
      const selected = selectIn(entries, k, order)
      // Its entries are a copy, and it is to be reordered as a dense vector is.
      if (isPackedMatrix(values)) values.toFloat64Array().set(entries.map(Number))
      return selected
    }
    const selectIn = (entries: unknown[], k: number, order: string | Operation): unknown => {
      if (entries.some(isNotANumber)) return entries.find(isNotANumber)
      if (typeof order === 'function') return sortEntries(entries, order)[k]
      if (!areNumbers(entries)) return sortByValue(entries, order === 'desc', compare)[k]
      const numbers = new Float64Array(entries)
      selectNumber(numbers, order === 'asc' ? k : numbers.length - 1 - k)
      if (order === 'desc') numbers.reverse()
      for (let i = 0; i < numbers.length; i++) entries[i] = numbers[i]
      return entries[k]
    }
    return signatures({
      'Array | Matrix, number': (values, k) => select(values, k),
      'Array | Matrix, number, string | function': select,
    })
  },
)
export const partitionSelect: PartitionSelect = bind(createPartitionSelect)
export const partitionSelectDependencies: Dependencies = { createPartitionSelect }
