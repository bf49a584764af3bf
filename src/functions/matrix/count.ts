import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { MathCollection } from '../../core/types.js'
import { countOf, sizeOf } from '../../matrices/dense/nested.js'

export interface Count {
  /**
   * The number of entries of a collection, or of characters of a string.
   * @example count([1, 2, 3; 4, 5, 6]) // 6
   * @see size
   */
  (x: MathCollection<unknown> | string): number
}

export const createCount: Factory<'count', Count> = defineFunction('count', [], () =>
  signatures({ string: (x) => x.length, Matrix: (x) => countOf(x.size()), Array: (x) => countOf(sizeOf(x)) }),
)
export const count: Count = bind(createCount)
export const countDependencies: Dependencies = { createCount }
