/** Making compressed columns. Only exact zeros are left out. */
import { checkLimit, reserve, spend } from '../../kernels/budget.js'
import type { Columns } from '../../kernels/sparse/columns.js'
import { transposeColumns } from '../../kernels/sparse/transpose.js'
import { isExactZero } from '../zero.js'

export type Put = (row: number, value: unknown) => void

/** Builds column after column. `fill` puts the entries of one column, by ascending row. */
export function buildColumns(
  rows: number,
  columns: number,
  fill: (column: number, put: Put) => void,
): Columns {
  reserve(columns)
  const result: Columns = { values: [], index: [], ptr: [0], size: [rows, columns] }
  const { values, index, ptr } = result
  const put: Put = (row, value) => {
    spend(1)
    if (isExactZero(value)) return
    values.push(value)
    index.push(row)
  }
  for (let j = 0; j < columns; j++) {
    fill(j, put)
    checkLimit('maxElements', index.length)
    ptr.push(index.length)
  }
  return result
}

/** Compresses the entry that `entryAt` gives for every place. */
export function tabulateColumns(
  rows: number,
  columns: number,
  entryAt: (i: number, j: number) => unknown,
): Columns {
  reserve(rows * columns)
  return buildColumns(rows, columns, (j, put) => {
    for (let i = 0; i < rows; i++) put(i, entryAt(i, j))
  })
}

/** Calls `visit` on each stored entry, column by column. */
export function eachStored(
  { values, index, ptr }: Columns,
  visit: (value: unknown, i: number, j: number) => void,
): void {
  spend(values.length + ptr.length)
  for (let j = 0; j < ptr.length - 1; j++) {
    for (let k = ptr[j]; k < ptr[j + 1]; k++) visit(values[k], index[k], j)
  }
}

/** Builds from entries in any order. Of two at one place, the later stays. */
export function scatterColumns(
  rows: number,
  columns: number,
  fill: (put: (i: number, j: number, value: unknown) => void) => void,
): Columns {
  const byColumn = new Map<number, [row: number, value: unknown][]>()
  let count = 0
  fill((i, j, value) => {
    checkLimit('maxElements', ++count)
    spend(1)
    const column = byColumn.get(j)
    if (column) column.push([i, value])
    else byColumn.set(j, [[i, value]])
  })
  return buildColumns(rows, columns, (j, put) => {
    const column = byColumn.get(j)?.sort((a, b) => a[0] - b[0]) ?? []
    for (const [k, [row, value]] of column.entries()) if (column[k + 1]?.[0] !== row) put(row, value)
  })
}

export const sortedColumns = (columns: Columns): Columns => transposeColumns(transposeColumns(columns))

/** A reader for visits that go down each column in turn: it gives the stored entry at (i, j), or `zero`. */
export function columnReader(
  { values, index, ptr }: Columns,
  zero: unknown,
): (i: number, j: number) => unknown {
  let k = 0
  return (i, j) => (k < ptr[j + 1] && index[k] === i ? values[k++] : zero)
}
