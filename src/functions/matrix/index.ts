import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Index } from '../../core/types.js'
import { createIndexClass } from '../../matrices/factories/index-class.js'
import { Index as Shared } from '../../matrices/indexing/index-class.js'

export interface ToIndex {
  /**
   * Makes an index for `subset`. Each dimension takes a position, a list of positions or of booleans, or a range, also as text: `'1:3'`, `'2:'`, `':'`. Positions start at 0 in JavaScript, and at 1 in expressions.
   * @example subset([1, 2; 3, 4], index(2, 1:2)) // [3, 4]
   * @example subset([10, 20, 30], index("2:")) // [20, 30]
   * @see subset, range
   */
  (...dimensions: unknown[]): Index
}

export const createIndex: Factory<'index', ToIndex> = defineFunction(
  'index',
  [createIndexClass],
  ({ Index: IndexClass }, { config, registry }) => {
    // The public class stands behind a Proxy, which costs more than the constructor.
    const isStandard = registry.hasDefaults(createIndex)
    return signatures({
      '...number | string | BigNumber | Range | Array | Matrix': (dimensions) =>
        (isStandard ? Shared._of(dimensions) : new IndexClass(...dimensions))._under(config.legacySubset),
    })
  },
)
export const index: ToIndex = bind(createIndex)
export const indexDependencies: Dependencies = { createIndex }
