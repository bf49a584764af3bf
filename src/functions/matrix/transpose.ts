import { deepCopy } from '../../core/deep-copy.js'
import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { showSize } from '../../core/errors.js'
import { isPackedMatrix, isSparseMatrix } from '../../core/is.js'
import type { Collection, MathType } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { flatTranspose } from '../../kernels/dense/flat.js'
import { areNumberRows } from '../../kernels/dense/number-rows.js'
import { transposeNumbers, transposeRows } from '../../kernels/dense/transpose.js'
import {
  checkedSize,
  detached,
  entriesOf,
  isNested,
  reserveSize,
  storedEntriesOf,
  withPlainRows,
} from '../../matrices/dense/nested.js'

function transposed(x: Collection): Collection {
  const rows = storedEntriesOf(x)
  if (!rows || !isNested(x) || !areNumberRows(rows)) return checkedTranspose(x)
  reserve(rows.length * rows[0].length)
  const data = transposeNumbers(rows)
  return Array.isArray(x)
    ? data
    : x.createDenseMatrix({ data, size: [data.length, rows.length], datatype: x.datatype() })
}

function checkedTranspose(given: Collection): Collection {
  const x = withPlainRows(given)
  const size = checkedSize(x)
  if (size.length === 1) return deepCopy(x)
  if (size.length > 2)
    throw new RangeError(`Matrix must be a vector or two dimensional (size: ${showSize(size)})`)
  const [rows, columns] = size
  if (columns === 0)
    throw new RangeError(`Cannot transpose a 2D matrix with no columns (size: ${showSize(size)})`)
  if (isSparseMatrix(x)) return x._transpose()
  if (isPackedMatrix(x) && rows > 0) return x._with(flatTranspose(x.toFloat64Array(), rows), [columns, rows])
  reserveSize([columns, rows])
  const data = detached(transposeRows(entriesOf(x) as unknown[][], columns))
  return Array.isArray(x)
    ? data
    : x.createDenseMatrix({ data, size: [columns, rows], datatype: x.datatype() })
}

export interface Transpose {
  /**
   * Exchanges the rows and columns of a matrix. A vector or a scalar stays as it is.
   * @example transpose([1, 2; 3, 4]) // [[1, 3], [2, 4]]
   * @see ctranspose
   */
  <T extends MathType>(x: T): T
}

export const createTranspose: Factory<'transpose', Transpose> = defineFunction('transpose', [], () =>
  signatures({ 'Array | Matrix': transposed, any: (x) => deepCopy(x) }),
)
export const transpose: Transpose = bind(createTranspose)
export const transposeDependencies: Dependencies = { createTranspose }
