import { itemAt, lastOf } from '../lists.js'
/**
 * Whether every entry is a number.
 *
 * V8 boxes the doubles of any array that is indexed at a site which has also seen arrays of objects,
 * and that makes all later work on it several times slower. So `itemAt`, which has no such effect, keeps
 * most other arrays away from the loop; and code for any entries should ask here before it indexes.
 */
export function isNumberRow(row: readonly unknown[]): row is readonly number[] {
  if (typeof itemAt(row, 0) !== 'number' || typeof lastOf(row) !== 'number') return false
  for (let j = 1; j < row.length; j++) if (typeof row[j] !== 'number') return false
  return true
}

/** Whether there are rows, all of one length and full of numbers. Two corners stand guard for all rows, as above. */
export function isNumberTable(rows: readonly unknown[]): rows is readonly (readonly number[])[] {
  const first = itemAt(rows, 0)
  if (!Array.isArray(first) || typeof itemAt(first, 0) !== 'number') return false
  const columns = first.length
  const last = rows[rows.length - 1]
  if (!Array.isArray(last) || typeof itemAt(last, columns - 1) !== 'number') return false
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    if (!Array.isArray(row) || row.length !== columns) return false
    // Two a turn halve the checks that V8 makes on the row.
    for (let j = 0, k = columns - 1; j <= k; j++, k--)
      if (typeof row[j] !== 'number' || typeof row[k] !== 'number') return false
  }
  return true
}

/** A copy of a table of numbers. */
export function copyNumberTable(rows: readonly (readonly number[])[]): number[][] {
  const copy: number[][] = new Array(rows.length)
  for (let i = 0; i < rows.length; i++) copy[i] = rows[i].slice()
  return copy
}

/** `change` of each number. The results stay unboxed for as long as they are numbers. */
export function mapNumberRow(row: readonly number[], change: (entry: number) => unknown): unknown[] {
  const mapped = row.slice()
  for (let j = 0; j < mapped.length; j++) {
    const value = change(row[j])
    if (typeof value !== 'number') return finishMap(mapped, j, value, row, change)
    mapped[j] = value
  }
  return mapped
}

/** Goes on from a `value` that is no number. */
export function finishMap(
  mapped: unknown[],
  from: number,
  value: unknown,
  row: readonly number[],
  change: (entry: number) => unknown,
): unknown[] {
  mapped[from] = value
  for (let j = from + 1; j < mapped.length; j++) mapped[j] = change(row[j])
  return mapped
}

/** An array that V8 stores as unboxed doubles. Slicing it is the quickest way to make more. */
export function rowTemplate(length: number): number[] {
  // A literal is made in line, with no room to spare.
  if (length === 2) return [0.5, 0.5]
  if (length === 3) return [0.5, 0.5, 0.5]
  if (length === 4) return [0.5, 0.5, 0.5, 0.5]
  const row: number[] = []
  for (let j = 0; j < length; j++) row.push(0.5)
  return row
}

/** Rows of unboxed doubles, to be overwritten. */
export function blankTable(rows: number, columns: number): number[][] {
  const table: number[][] = new Array(rows)
  for (let i = 0; i < rows; i++) table[i] = i === 0 || columns <= 4 ? rowTemplate(columns) : table[0].slice()
  return table
}
