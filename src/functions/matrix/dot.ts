import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isSparseMatrix } from '../../core/is.js'
import type { Collection, MathCollection, Matrix, Unchecked } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { realDot } from '../../kernels/dense/product.js'
import { itemAt } from '../../kernels/lists.js'
import { checkedSize, entriesOf, flattened, storedEntriesOf } from '../../matrices/dense/nested.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { innerProduct, productOfPacked } from '../arithmetic/matrix-product.js'
import type { Boxed, ScalarOf } from '../overloads.js'

function lengthOf(x: Collection): number {
  const size = checkedSize(x)
  if (size.length === 1 || (size.length === 2 && size[1] === 1)) return size[0]
  throw new RangeError(`Expected a column vector, instead got a matrix of size (${size.join(', ')})`)
}

function listOf(x: Collection): unknown[] {
  const entries = entriesOf(x)
  return Array.isArray(itemAt(entries, 0)) ? flattened(entries) : entries
}

export interface Dot {
  /**
   * The inner product of two vectors or columns. The first is conjugated.
   * @example dot([1, 2, 3], [4, 5, 6]) // 32
   * @see cross, multiply
   */
  (x: number[], y: number[]): number
  <T extends Boxed = Unchecked>(x: T[], y: (T | number)[]): T
  <T extends Boxed = Unchecked>(x: number[], y: T[]): T
  <Entry>(x: Matrix<Entry>, y: MathCollection): ScalarOf<Entry>
  (x: MathCollection, y: MathCollection): number
}

export const createDot: Factory<'dot', Dot> = defineFunction(
  'dot',
  [createAddScalar, createMultiplyScalar],
  ({ addScalar, multiplyScalar }, { registry }) => {
    const ring = { add: addScalar, multiply: multiplyScalar, isStandard: registry.hasDefaults(createDot) }
    return signatures({
      'Array | Matrix, Array | Matrix': (x, y) => {
        const a = storedEntriesOf(x)
        const b = storedEntriesOf(y)
        if (ring.isStandard && a && a.length === b?.length && isNumberRow(a) && isNumberRow(b))
          return realDot(a, b)
        const [m, n] = [lengthOf(x), lengthOf(y)]
        if (m !== n) throw new RangeError(`Vectors must have equal length (${m} != ${n})`)
        if (n === 0) throw new RangeError('Cannot calculate the dot product of empty vectors')
        const packed = ring.isStandard ? productOfPacked(x, y, [n], [n]) : undefined
        if (packed !== undefined) return packed
        if (!isSparseMatrix(x) || !isSparseMatrix(y)) return innerProduct(listOf(x), listOf(y), ring)
        const rows = [...new Set([...x._index, ...y._index])].sort((i, j) => i - j)
        return innerProduct(
          rows.map((i) => x.get([i, 0])),
          rows.map((i) => y.get([i, 0])),
          ring,
        )
      },
    })
  },
)
export const dot: Dot = bind(createDot)
export const dotDependencies: Dependencies = { createDot }
