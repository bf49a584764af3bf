import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, Matrix } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { entriesOf, sizeOf } from '../../matrices/dense/nested.js'
import type { EntryCallback } from '../../matrices/matrix.js'
import { adaptCallback } from '../../matrices/visit.js'

function keep(x: Collection, test: (value: unknown, i: number, entries: unknown[]) => unknown): Collection {
  if ((Array.isArray(x) ? sizeOf(x) : x.size()).length !== 1)
    throw new Error('Only one dimensional matrices supported')
  const entries = entriesOf(x)
  spend(entries.length)
  const kept = entries.filter(test)
  return Array.isArray(x) ? kept : adopt(kept, x.datatype())
}

export interface Filter {
  /**
   * The entries of a vector that pass a test: a function of the value, its index and the vector, or a regular expression. In an expression, the test may be written inline.
   * @example filter([3, -1, 4], x > 0) // [3, 4]
   * @see map, forEach
   */
  <T>(x: T[], test: ((value: T, index: number[], array: T[]) => unknown) | RegExp): T[]
  (x: Matrix, test: EntryCallback<unknown> | RegExp): Matrix
}

export const createFilter: Factory<'filter', Filter> = defineFunction('filter', [], () =>
  signatures({
    'Array | Matrix, function': (x, test) => {
      const passes = adaptCallback(test, 'filter')
      return keep(x, (value, i, entries) => passes(value, [i], entries))
    },
    'Array | Matrix, RegExp': (x, pattern) => keep(x, (value) => String(value).search(pattern) >= 0),
  }),
)
export const filter: Filter = bind(createFilter)
export const filterDependencies: Dependencies = { createFilter }
