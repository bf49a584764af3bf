import { itemAt } from '../lists.js'
import { blankTable, isNumberTable, rowTemplate } from './number-rows.js'

/** Rows are read this many at a time, which keeps both them and the rows being written in cache. */
const BAND = 16

function shortColumns(rows: readonly (readonly number[])[], count: number): number[][] {
  const columns: number[][] = new Array(count)
  for (let j = 0; j < count; j++) {
    const column = rowTemplate(rows.length)
    for (let i = 0; i < column.length; i++) column[i] = rows[i][j]
    columns[j] = column
  }
  return columns
}

export function transposeNumbers(rows: readonly (readonly number[])[]): number[][] {
  const columns = rows[0].length
  if (rows.length <= 4) return shortColumns(rows, columns)
  const result = blankTable(columns, rows.length)
  for (let from = 0; from < rows.length; from += BAND) {
    const to = Math.min(from + BAND, rows.length)
    for (let j = 0; j < columns; j++) {
      const target = result[j]
      for (let i = from; i < to; i++) target[i] = rows[i][j]
    }
  }
  return result
}

/** One column as a list, unboxed if it holds numbers. */
export function columnOf(rows: readonly (readonly unknown[])[], j: number): unknown[] {
  const numbers = rowTemplate(rows.length)
  for (let i = 0; i < rows.length; i++) {
    const entry = itemAt(rows[i], j)
    if (typeof entry !== 'number') return rows.map((row) => itemAt(row, j))
    numbers[i] = entry
  }
  return numbers
}

export function transposeRows(rows: readonly (readonly unknown[])[], columns: number): unknown[][] {
  if (isNumberTable(rows)) return transposeNumbers(rows)
  return Array.from({ length: columns }, (_, j) => columnOf(rows, j))
}
