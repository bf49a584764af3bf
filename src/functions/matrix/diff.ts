import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { BigNumber, Collection, MathCollection } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { copyNested } from '../../matrices/dense/nested.js'
import { createSubtract } from '../arithmetic/subtract.js'

export interface Diff {
  /**
   * The differences between neighbours along a dimension, which is the first by default.
   * @example diff([1, 4, 9]) // [3, 5]
   * @example diff([1, 2; 4, 8], 2) // [[1], [4]]
   * @see subtract
   */
  <T extends MathCollection<unknown>>(x: T, dimension?: number | BigNumber): T
}

export const createDiff: Factory<'diff', Diff> = defineFunction('diff', [createSubtract], ({ subtract }) => {
  function difference(a: unknown, b: unknown): unknown {
    if (!Array.isArray(a) && !Array.isArray(b)) return subtract(b, a)
    if (!Array.isArray(a) || !Array.isArray(b))
      throw new TypeError('Cannot calculate difference between 1 array and 1 non-array')
    if (a.length !== b.length) throw new RangeError('Not all sub-arrays have the same length')
    return a.map((entry, i) => difference(entry, b[i]))
  }
  function along(level: unknown, depth: number): unknown[] {
    if (!Array.isArray(level)) throw new RangeError('Array/Matrix does not have that many dimensions')
    spend(level.length)
    if (depth > 0) return level.map((entry) => along(entry, depth - 1))
    return level.slice(1).map((entry, i) => difference(level[i], entry))
  }
  function differences(x: Collection, depth: number): Collection {
    if (!Number.isInteger(depth)) throw new RangeError('Dimension must be a whole number')
    if (depth < 0) throw new RangeError('Cannot have negative dimension')
    return Array.isArray(x) ? along(copyNested(x), depth) : adopt(along(x.valueOf(), depth))
  }
  return signatures({
    'Array | Matrix': (x) => differences(x, 0),
    'Array | Matrix, number | BigNumber': (x, depth) => differences(x, Number(depth)),
  })
})
export const diff: Diff = bind(createDiff)
export const diffDependencies: Dependencies = { createDiff }
