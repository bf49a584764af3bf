import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathArray, MathCollection, Matrix, Operation, Unchecked } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { entriesOfList, listLike, refuseNaN } from '../fitting/lists.js'
import { createCompare } from '../relational/compare.js'
import { comparatorFor } from './orders.js'
import { sortEntries } from './sorting.js'

type Order = 'asc' | 'desc' | 'natural' | ((x: Unchecked, y: Unchecked) => number)

export interface Argsort {
  /**
   * The positions that would sort a vector, in any order that `sort` takes. Equal entries keep their order.
   * @example argsort([30, 10, 20, 10]) // [2, 4, 3, 1]
   * @see sort
   */
  (values: MathArray<unknown> | ArrayLike<number>, order?: Order): number[]
  (values: Matrix, order?: Order): Matrix
  (values: MathCollection, order?: Order): MathCollection
}

export const createArgsort: Factory<'argsort', Argsort> = defineFunction(
  'argsort',
  [createCompare],
  ({ compare }, { registry }) => {
    function positions(values: Collection, order: string | Operation = 'asc'): Collection {
      const entries = checkedSize(values).includes(0) ? [] : entriesOfList('argsort', 'the values', values)
      refuseNaN('argsort', 'the values', entries)
      const ranks = comparatorFor(order, compare)
      reserve(entries.length)
      const sorted = sortEntries([...entries.keys()], (i, j) => ranks(entries[Number(i)], entries[Number(j)]))
      return listLike(values, sorted, registry)
    }
    return signatures({ 'Array | Matrix': positions, 'Array | Matrix, string | function': positions })
  },
  { soft: true },
)
export const argsort: Argsort = bind(createArgsort)
export const argsortDependencies: Dependencies = { createArgsort }
