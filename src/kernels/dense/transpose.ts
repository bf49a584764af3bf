import { itemAt } from '../lists.js'
import { rowTemplate } from './block.js'
import { isNumberRow } from './number-rows.js'

/** Rows are read this many at a time, which keeps both them and the rows being written in cache. */
const BAND = 16

function transposeNumbers(rows: readonly (readonly number[])[], columns: number): number[][] {
  const template = rowTemplate(rows.length)
  const result: number[][] = []
  for (let j = 0; j < columns; j++) result.push(template.slice())
  for (let from = 0; from < rows.length; from += BAND) {
    const to = Math.min(from + BAND, rows.length)
    for (let j = 0; j < columns; j++) {
      const target = result[j]
      for (let i = from; i < to; i++) target[i] = rows[i][j]
    }
  }
  return result
}

export function transposeRows(rows: readonly (readonly unknown[])[], columns: number): unknown[][] {
  if (rows.every(isNumberRow)) return transposeNumbers(rows, columns)
  return Array.from({ length: columns }, (_, j) => rows.map((row) => itemAt(row, j)))
}
