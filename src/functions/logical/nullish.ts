import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { DimensionError } from '../../core/errors.js'
import { isCollection, isSparseMatrix } from '../../core/is.js'
import { broadcast, mapEntries } from '../../matrices/entrywise.js'
import { checkedSize } from '../../matrices/nested.js'

export interface Nullish {
  /**
   * `x`, or `y` where `x` is `null` or `undefined`: `x ?? y`. Collections are taken entry by entry.
   * @example null ?? 4 // 4
   * @example [1, null] ?? 0 // [1, 0]
   * @see or
   */
  <X, Y>(x: X, y: Y): NonNullable<X> | Y
}

export const createNullish: Factory<'nullish', Nullish> = defineFunction('nullish', [], (_, { self }) =>
  signatures({
    'Array | Matrix, any': (x, y) => {
      if (!isCollection(y)) return mapEntries(x, (entry) => entry ?? y)
      const [left, right] = [checkedSize(x), checkedSize(y)]
      if (isSparseMatrix(x) && String(left) !== String(right)) throw new DimensionError(left, right)
      if (String(left) !== String(right))
        throw new RangeError(`Dimension mismatch. Matrix A (${left}) must match Matrix B (${right})`)
      return broadcast(x, y, self, { sparse: 'left' })
    },
    'any, any': (x, y) => x ?? y,
  }),
)
export const nullish: Nullish = bind(createNullish)
export const nullishDependencies: Dependencies = { createNullish }
