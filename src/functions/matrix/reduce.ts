import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathArray, Matrix, Operation, Unchecked } from '../../core/types.js'
import { fold } from '../../kernels/fold.js'
import { entriesOf, flattened } from '../../matrices/dense/nested.js'

function reduceEntries(x: Collection, combine: Operation, ...start: [unknown?]): unknown {
  const entries = [...start, ...flattened(entriesOf(x))]
  if (entries.length === 0) throw new RangeError('Cannot reduce an empty collection without a start value')
  return fold(entries.slice(1), (result, entry) => combine(result, entry), entries[0])
}

export interface Reduce {
  /**
   * Combines the entries from left to right, row by row. Without a start value it starts from the first entry, and
   * throws if there is none.
   * @example reduce(1:4, (product, x) => product * x, 1) // 24
   * @example reduce([10, 3, 2], subtract) // 5
   * @see map, filter, sum
   */
  <T>(x: T[], combine: (result: T, entry: T) => T): T
  <T, Result>(x: MathArray<T>, combine: (result: Result, entry: T) => Result, start: Result): Result
  (
    x: MathArray<unknown> | Matrix,
    combine: (result: Unchecked, entry: Unchecked) => unknown,
    start?: unknown,
  ): Unchecked
}

export const createReduce: Factory<'reduce', Reduce> = defineFunction(
  'reduce',
  [],
  () =>
    signatures({ 'Array | Matrix, function': reduceEntries, 'Array | Matrix, function, any': reduceEntries }),
  { soft: true },
)
export const reduce: Reduce = bind(createReduce)
export const reduceDependencies: Dependencies = { createReduce }
