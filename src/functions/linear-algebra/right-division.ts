import { isSparseMatrix } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { isNumbers, realSolve } from '../../kernels/linalg/real-systems.js'
import { transposed } from '../../kernels/linalg/rows.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { checkedSize, entriesOf } from '../../matrices/dense/nested.js'
import { rowsOf } from './shapes.js'

/** B / A as the solution of X A = B, which spares the rounding of an inverse. Undefined unless that is a sound system of numbers. */
export function divideNumberMatrices(b: Collection, a: Collection): Collection | undefined {
  if (isSparseMatrix(a) || isSparseMatrix(b)) return undefined
  const [size, [order, width, depth]] = [checkedSize(b), checkedSize(a)]
  const fits = order === width && depth === undefined && size.length <= 2 && size[size.length - 1] === order
  if (!fits || size.includes(0)) return undefined
  const [left, right] = [rowsOf(a), size.length === 1 ? [entriesOf(b)] : rowsOf(b)]
  const x = isNumbers(left) && isNumbers(right) && realSolve(transposed(left), transposed(right))
  if (!Array.isArray(x)) return undefined
  const entries = size.length === 1 ? x.flat() : transposed(x)
  return Array.isArray(a) && Array.isArray(b) ? entries : adopt(entries)
}
