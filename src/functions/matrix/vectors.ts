import { isMatrix } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { transposeRows } from '../../kernels/dense/transpose.js'
import { adopt } from '../../matrices/dense/dense-matrix.js'
import { checkedSize, detached, entriesOf, flattened } from '../../matrices/dense/nested.js'

function vectorEntries(vector: Collection): unknown[] {
  if (Array.isArray(vector) && isNumberRow(vector)) return vector.slice()
  const size = checkedSize(vector)
  if (size.length > 2) throw new TypeError('Only one- or two-dimensional vectors are supported.')
  if (size.length === 2 && !size.includes(1))
    throw new TypeError('At least one of the arguments is not a vector.')
  return detached(flattened(entriesOf(vector)))
}

/** Vectors of one length as rows or as columns: a matrix if all are matrices, and otherwise an array. */
export function stackVectors(vectors: Collection[], as: 'rows' | 'columns'): Collection {
  const rows = vectors.map(vectorEntries)
  const [{ length }] = rows
  reserve(rows.length * length)
  for (const row of rows) {
    if (row.length !== length)
      throw new TypeError(`The vectors had different length: ${length} ≠ ${row.length}`)
  }
  const data = as === 'rows' ? rows : transposeRows(rows, length)
  return vectors.every(isMatrix) ? adopt(data) : data
}
