import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { fromTypedArray } from '../../core/dispatch/typed-array.js'
import { isCollection, isSparseMatrix } from '../../core/is.js'
import { spend } from '../../kernels/budget.js'
import { itemAt } from '../../kernels/lists.js'
import { entriesOf, isSameSize } from '../../matrices/dense/nested.js'
import { mergeColumns } from '../../matrices/sparse/sparse-arithmetic.js'
import { createEqual } from './equal.js'

export interface DeepEqual {
  /**
   * Whether two values have the same shape, and entries that are equal within the tolerance.
   * @example deepEqual([1, 2], [1, 2]) // true
   * @example deepEqual([1, 2], [1, 2, 3]) // false
   * @see equal
   */
  (x: unknown, y: unknown): boolean
}

export const createDeepEqual: Factory<'deepEqual', DeepEqual> = defineFunction(
  'deepEqual',
  [createEqual],
  ({ equal }) => {
    const same = (x: unknown, y: unknown): boolean => {
      if (!isCollection(x)) return !isCollection(y) && !!equal(x, y)
      if (!isCollection(y)) return false
      if (isSparseMatrix(x) && isSparseMatrix(y) && !x.size().includes(0)) {
        if (!isSameSize(x.size(), y.size())) return false
        const differences = mergeColumns(
          x._columns(),
          y._columns(),
          [x._zero(), y._zero()],
          (p, q) => +!same(p, q),
        )
        return differences.index.length === 0
      }
      const [left, right] = [entriesOf(x), entriesOf(y)]
      spend(left.length)
      if (left.length !== right.length) return false
      for (let i = 0; i < left.length; i++) {
        const p = itemAt(left, i)
        const q = itemAt(right, i)
        if (!(typeof p === 'number' && typeof q === 'number' ? equal(p, q) : same(p, q))) return false
      }
      return true
    }
    return signatures({ 'any, any': (x, y) => same(fromTypedArray(x), fromTypedArray(y)) })
  },
)
export const deepEqual: DeepEqual = bind(createDeepEqual)
export const deepEqualDependencies: Dependencies = { createDeepEqual }
