import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathCollection, Operation, Unchecked } from '../../core/types.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createCompare } from '../relational/compare.js'
import { comparatorFor } from './orders.js'
import { sortByValue, sortEntries } from './sorting.js'

export interface Sort {
  /**
   * Sorts a vector: `'asc'` (the default), `'desc'`, `'natural'`, or by a function that compares two entries.
   * Values are compared exactly. An array is sorted in place, and a matrix is copied.
   * @example sort([3e-20, 1e-20, 2e-20]) // [1e-20, 2e-20, 3e-20]
   * @example sort(["a10", "a2"], "natural") // ["a2", "a10"]
   * @see partitionSelect, compareNatural
   */
  <T>(values: T[], order?: 'asc' | 'desc' | 'natural' | ((x: T, y: T) => number)): T[]
  <T extends MathCollection>(
    values: T,
    order?: 'asc' | 'desc' | 'natural' | ((x: Unchecked, y: Unchecked) => number),
  ): T
}

export const createSort: Factory<'sort', Sort> = defineFunction('sort', [createCompare], ({ compare }) => {
  const sorted = (values: Collection, order: string | Operation = 'asc'): Collection => {
    if (checkedSize(values).length !== 1)
      throw new Error(`One dimensional ${Array.isArray(values) ? 'array' : 'matrix'} expected`)
    const entries = Array.isArray(values) ? values : values.toArray()
    if (order === 'asc' || order === 'desc') sortByValue(entries, order === 'desc', compare)
    else sortEntries(entries, comparatorFor(order, compare))
    return like(values, entries)
  }
  return signatures({
    'Array | Matrix': (values) => sorted(values),
    'Array | Matrix, string | function': sorted,
  })
})
export const sort: Sort = bind(createSort)
export const sortDependencies: Dependencies = { createSort }
