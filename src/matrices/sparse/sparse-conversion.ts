/** Compressed columns from arrays and other matrices. */

import { DimensionError } from '../../core/errors.js'
import { isSparseMatrix } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { isNumberTable } from '../../kernels/dense/number-rows.js'
import type { Columns } from '../../kernels/sparse/columns.js'
import { checkedSize, copyNested, storedEntriesOf } from '../dense/nested.js'
import { tabulateColumns } from './sparse-builder.js'

function checkedEntry(entry: unknown): unknown {
  if (typeof entry === 'string' && Number.isNaN(Number(entry)))
    throw new Error(`Cannot convert "${entry}" to a number`)
  return entry
}

function compressNumbers(rows: readonly (readonly number[])[]): Columns<number> {
  const columns = rows[0].length
  reserve(rows.length * columns)
  const values: number[] = []
  const index: number[] = []
  const ptr = [0]
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows.length; i++) {
      if (rows[i][j] === 0) continue
      values.push(rows[i][j])
      index.push(i)
    }
    ptr.push(index.length)
  }
  return { values, index, ptr, size: [rows.length, columns] }
}

/** Compresses a table, or a vector as one column. */
export function compress(source: Collection): Columns {
  const rows = storedEntriesOf(source)
  return rows && isNumberTable(rows) ? compressNumbers(rows) : compressAny(source)
}

function compressAny(source: Collection): Columns {
  const data = Array.isArray(source) ? copyNested(source) : source.toArray()
  const size = checkedSize(Array.isArray(source) ? data : source)
  if (size.length > 2) throw new DimensionError(size.length, 2, '>')
  const [rows, columns = rows > 0 ? 1 : 0] = size
  return tabulateColumns(rows, columns, (i, j) =>
    checkedEntry(size.length === 1 ? data[i] : (data[i] as unknown[])[j]),
  )
}

export const columnsOf = (x: Collection): Columns => (isSparseMatrix(x) ? x._columns() : compress(x))
