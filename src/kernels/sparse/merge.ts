import { checkLimit, reserve, spend } from '../budget.js'
import type { RowKernel } from '../dense/row-arithmetic.js'
import { type Columns, emptyDoubles } from './columns.js'

/** `kernel` between the entries of two matrices of one size, where it makes zero of two zeros. */
export function mergeNumbers(a: Columns<number>, b: Columns<number>, kernel: RowKernel): Columns<number> {
  const [rows, columns] = a.size
  reserve(columns)
  const capacity = a.values.length + b.values.length
  spend(capacity)
  const left = emptyDoubles(capacity)
  const right = emptyDoubles(capacity)
  const index: number[] = new Array(capacity)
  const ptr = [0]
  let count = 0
  for (let j = 0, p = 0, q = 0; j < columns; j++) {
    for (const endA = a.ptr[j + 1], endB = b.ptr[j + 1]; p < endA || q < endB; count++) {
      const rowA = p < endA ? a.index[p] : rows
      const rowB = q < endB ? b.index[q] : rows
      index[count] = Math.min(rowA, rowB)
      left[count] = rowA <= rowB ? a.values[p++] : 0
      right[count] = rowB <= rowA ? b.values[q++] : 0
    }
    ptr.push(count)
  }
  left.length = count
  return withoutZeros({ values: kernel(left, right), index, ptr, size: [rows, columns] })
}

/** Works in place. */
function withoutZeros(matrix: Columns<number>): Columns<number> {
  const { values, index, ptr } = matrix
  let kept = 0
  for (let j = 1, k = 0; j < ptr.length; j++) {
    for (; k < ptr[j]; k++) {
      if (values[k] === 0) continue
      values[kept] = values[k]
      index[kept++] = index[k]
    }
    ptr[j] = kept
  }
  checkLimit('maxElements', kept)
  values.length = index.length = kept
  return matrix
}
