import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Index, MathCollection } from '../../core/types.js'
import { createIndexClass } from '../../matrices/classes.js'
import type { Real } from '../../scalars/literal.js'

export interface ToIndex {
  /**
   * Makes an index for `subset`, with a position or a list of positions for each dimension. Positions start at 0 in JavaScript, and at 1 in expressions.
   * @example subset([1, 2; 3, 4], index(2, 1:2)) // [3, 4]
   * @see subset, range
   */
  (...dimensions: (Real | string | MathCollection<Real | boolean>)[]): Index
}

export const createIndex: Factory<'index', ToIndex> = defineFunction(
  'index',
  [createIndexClass],
  ({ Index }) =>
    signatures({
      '...number | string | BigNumber | Array | Matrix': (dimensions) => new Index(...dimensions),
    }),
)
export const index: ToIndex = bind(createIndex)
export const indexDependencies: Dependencies = { createIndex }
