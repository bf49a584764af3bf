import { deepCopy } from '../../core/deep-copy.js'
import type { Collection } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'
import { checkPosition, checkTwoDimensional } from '../../matrices/checks.js'
import { checkedSize, storedEntriesOf, withPlainRows } from '../../matrices/dense/nested.js'
import { Index } from '../../matrices/indexing/index-class.js'

function columnTable(rows: unknown[][], position: number): unknown[][] {
  reserve(rows.length)
  const table: unknown[][] = new Array(rows.length)
  for (let i = 0; i < table.length; i++) {
    const entry = itemAt(rows[i], position)
    // Numbers are stored at a site of their own: see isNumberRow.
    table[i] = typeof entry === 'number' ? [entry] : [deepCopy(entry)]
  }
  return table
}

function rowTable(row: readonly unknown[]): unknown[] {
  if (!isNumberRow(row)) return [deepCopy(row)]
  reserve(row.length)
  return [row.slice()]
}

/** A row, for depth 0, or a column, as a table of its own. */
export function lineOf(given: Collection, depth: number, position: number): unknown {
  const x = withPlainRows(given)
  const size = checkedSize(x, true)
  checkTwoDimensional(size)
  checkPosition(position, size[depth])
  const rows = storedEntriesOf(x) as unknown[][] | undefined
  const length = size[1 - depth]
  if (!Array.isArray(x) && (!rows || length === 0))
    return deepCopy(x.subset(depth === 0 ? new Index([position], ':') : new Index(':', [position])))
  if (!rows || length === 0) return []
  const data = depth === 0 ? rowTable(rows[position]) : columnTable(rows, position)
  if (Array.isArray(x)) return data
  return x.createDenseMatrix({ data, size: depth === 0 ? [1, length] : [length, 1], datatype: x.datatype() })
}
