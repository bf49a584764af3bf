import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { showSize } from '../../core/errors.js'
import type { MathType } from '../../core/types.js'
import { like } from '../../matrices/entrywise.js'
import { checkedSize, entriesOf, entryAt, tabulate } from '../../matrices/nested.js'

export interface Transpose {
  /**
   * Exchanges the rows and columns of a matrix. A vector or a scalar stays as it is.
   * @example transpose([1, 2; 3, 4]) // [[1, 3], [2, 4]]
   * @see ctranspose
   */
  <T extends MathType>(x: T): T
}

export const createTranspose: Factory<'transpose', Transpose> = defineFunction('transpose', [], () =>
  signatures({
    'Array | Matrix': (x) => {
      const size = checkedSize(x)
      if (size.length > 2)
        throw new RangeError(`Matrix must be a vector or two dimensional (size: ${showSize(size)})`)
      const entries = entriesOf(x)
      return like(
        x,
        size.length === 1
          ? entries.slice()
          : tabulate([size[1], size[0]], ([i, j]) => entryAt(entries, [j, i])),
      )
    },
    any: (x) => x,
  }),
)
export const transpose: Transpose = bind(createTranspose)
export const transposeDependencies: Dependencies = { createTranspose }
