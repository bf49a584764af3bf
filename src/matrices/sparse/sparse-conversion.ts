/** Compressed columns from arrays and other matrices. */
import { DimensionError } from '../../core/errors.js'
import { isSparseMatrix } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import type { Columns } from '../../kernels/sparse/columns.js'
import { checkedSize, copyNested } from '../dense/nested.js'
import { tabulateColumns } from './sparse-builder.js'

function checkedEntry(entry: unknown): unknown {
  if (typeof entry === 'string' && Number.isNaN(Number(entry)))
    throw new Error(`Cannot convert "${entry}" to a number`)
  return entry
}

/** Compresses a table, or a vector as one column. */
export function compress(source: Collection): Columns {
  const data = Array.isArray(source) ? copyNested(source) : source.toArray()
  const size = checkedSize(Array.isArray(source) ? data : source)
  if (size.length > 2) throw new DimensionError(size.length, 2, '>')
  const [rows, columns = rows > 0 ? 1 : 0] = size
  return tabulateColumns(rows, columns, (i, j) =>
    checkedEntry(size.length === 1 ? data[i] : (data[i] as unknown[])[j]),
  )
}

export const columnsOf = (x: Collection): Columns => (isSparseMatrix(x) ? x._columns() : compress(x))
