import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { DimensionError } from '../../core/errors.js'
import { isCollection, isSparseMatrix } from '../../core/is.js'
import { checkedSize, withPlainRows } from '../../matrices/dense/nested.js'
import { broadcast, mapEntries } from '../../matrices/entrywise.js'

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
    'Array | Matrix, any': (first, second) => {
      const [x, y] = [withPlainRows(first), isCollection(second) ? withPlainRows(second) : second]
      if (isCollection(y)) {
        const [left, right] = [checkedSize(x), checkedSize(y)]
        if (left.length !== right.length || left.some((length, depth) => length !== right[depth]))
          throw isSparseMatrix(x)
            ? new DimensionError(left, right)
            : new RangeError(`Dimension mismatch. Matrix A (${left}) must match Matrix B (${right})`)
      }
      if (isSparseMatrix(x) && x._values?.every((entry) => entry != null)) return x.clone()
      return isCollection(y)
        ? broadcast(x, y, self, { sparse: 'left' })
        : mapEntries(x, (entry) => entry ?? y)
    },
    'any, any': (x, y) => x ?? y,
  }),
)
export const nullish: Nullish = bind(createNullish)
export const nullishDependencies: Dependencies = { createNullish }
