/** Reading and writing adjacent rows and columns inside a table, which takes no lists of positions. */

import { isCollection, isRange } from '../../core/is.js'
import { reserve } from '../../kernels/budget.js'
import { areNumberRows, copyNumberTable, isNumberRow } from '../../kernels/dense/number-rows.js'
import { columnOf } from '../../kernels/dense/transpose.js'
import { isPosition } from '../checks.js'
import { isNested, storedEntriesOf } from '../dense/nested.js'
import type { Dimension, Index } from './index-class.js'

export interface Sized {
  data: unknown[]
  size: number[]
}

/** The positions in one dimension, where they follow one another. */
interface Run {
  first: number
  count: number
}

/** Undefined unless the dimension is one position, or a range by steps of 1, within the length. */
function runOf(dimension: Dimension, length: number): Run | undefined {
  if (typeof dimension === 'number')
    return isPosition(dimension, length) ? { first: dimension, count: 1 } : undefined
  if (dimension === ':') return { first: 0, count: length }
  if (!isRange(dimension)) return undefined
  const { start: first, step, length: count } = dimension
  return step === 1 && isPosition(first, length - count + 1) ? { first, count } : undefined
}

/** Undefined unless the index selects a block, a part of a row or a part of a column. */
export function readBlock({ data, size }: Sized, index: Index): Sized | undefined {
  const parts = index._dimensions
  if (size.length !== 2 || parts.length !== 2 || index._keepsDimensions) return undefined
  const rows = runOf(parts[0], size[0])
  const columns = runOf(parts[1], size[1])
  if (!rows?.count || !columns?.count) return undefined
  const { first, count } = columns
  const lines: unknown[][] = new Array(rows.count)
  for (let i = 0; i < rows.count; i++) {
    const row = data[rows.first + i]
    if (!Array.isArray(row) || row.length !== size[1]) return undefined
    lines[i] = row
  }
  reserve(rows.count * count)
  const isRow = typeof parts[0] === 'number'
  if (typeof parts[1] === 'number') return { data: columnOf(lines, first), size: isRow ? [] : [rows.count] }
  for (let i = 0; i < lines.length; i++) lines[i] = lines[i].slice(first, first + count)
  return isRow ? { data: lines[0], size: [count] } : { data: lines, size: [rows.count, count] }
}

function writeColumn(data: unknown[], rows: Run, j: number, given: readonly unknown[]): boolean {
  if (given.length !== rows.count || !isNumberRow(given)) return false
  reserve(rows.count)
  // The vector may be one of the rows.
  const entries = given.slice()
  for (let i = 0; i < rows.count; i++) (data[rows.first + i] as unknown[])[j] = entries[i]
  return true
}

/** Overwrites a block inside a table with numbers in its own shape, or a vector of them. False for anything else. */
export function writeBlock(
  { data, size }: Sized,
  { _dimensions: parts }: Index,
  replacement: unknown,
): boolean {
  if (
    size.length !== 2 ||
    parts.length !== 2 ||
    (typeof parts[0] === 'number' && typeof parts[1] === 'number')
  )
    return false
  const rows = runOf(parts[0], size[0])
  const columns = runOf(parts[1], size[1])
  if (!rows || !columns || !isCollection(replacement)) return false
  const given = storedEntriesOf(replacement)
  if (!given) return false
  const isTable = isNested(replacement)
  if (!isTable && columns.count === 1) return writeColumn(data, rows, columns.first, given)
  const block = isTable ? given : [given]
  if (!areNumberRows(block) || block.length !== rows.count || block[0].length !== columns.count) return false
  // A block of several rows may be made of the very rows that it overwrites.
  const source = block.length > 1 ? copyNumberTable(block) : block
  reserve(rows.count * columns.count)
  for (let i = 0; i < rows.count; i++) {
    const target = data[rows.first + i] as unknown[]
    const row = source[i]
    for (let j = 0; j < row.length; j++) target[columns.first + j] = row[j]
  }
  return true
}
