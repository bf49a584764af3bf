import { hasNumbersAtEnds, itemAt } from '../lists.js'

function holdsNumbers(row: readonly unknown[]): boolean {
  // Two a turn halve the checks that V8 makes on the row.
  for (let j = 0, k = row.length - 1; j <= k; j++, k--)
    if (typeof row[j] !== 'number' || typeof row[k] !== 'number') return false
  return true
}

/**
 * Whether there are entries, and all are numbers.
 *
 * V8 boxes the doubles of any array that is indexed at a site which has also seen arrays of objects, and that makes all
 * later work on it several times slower. So `itemAt`, which has no such effect, keeps most other arrays away from the
 * loop; and code for any entries should ask here before it indexes.
 */
export const isNumberRow = (row: readonly unknown[]): row is readonly number[] =>
  hasNumbersAtEnds(row, row) && holdsNumbers(row)

/** Whether there are rows, all of one length and full of numbers. */
export const isNumberTable = (rows: readonly unknown[]): rows is readonly (readonly number[])[] =>
  Array.isArray(itemAt(rows, 0)) && areNumberRows(rows)

/** `isNumberTable` for what is known to be no vector. Two corners stand guard for all rows. */
export function areNumberRows(rows: readonly unknown[]): rows is readonly (readonly number[])[] {
  const first = rows[0]
  const last = rows[rows.length - 1]
  if (!Array.isArray(first) || !Array.isArray(last)) return false
  const columns = first.length
  if (!hasNumbersAtEnds(first, last)) return false
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    if (!Array.isArray(row) || row.length !== columns || !holdsNumbers(row)) return false
  }
  return true
}

/** A short row becomes one of doubles, whole numbers too, so that the kernels for small matrices meet one kind of array. */
export function copyNumberRow(row: readonly number[]): number[] {
  if (row.length > 4) return row.slice()
  const copy = rowTemplate(row.length)
  for (let j = 0; j < copy.length; j++) copy[j] = row[j]
  return copy
}

/** A copy of a table of numbers. */
export function copyNumberTable(rows: readonly (readonly number[])[]): number[][] {
  const copy: number[][] = new Array(rows.length)
  for (let i = 0; i < rows.length; i++) copy[i] = copyNumberRow(rows[i])
  return copy
}

/** `change` of each number. The results stay unboxed for as long as they are numbers. */
export function mapNumberRow(row: readonly number[], change: (entry: number) => unknown): unknown[] {
  const mapped = blankLike(row)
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

/** Templates up to this length are cut from one. */
export const SHORT_ROW = 256
const HALVES = /* @__PURE__ */ longTemplate(SHORT_ROW)

/** An array that V8 stores as unboxed doubles. Slicing it is the quickest way to make more. */
export function rowTemplate(length: number): number[] {
  // A literal is made in line, with no room to spare.
  if (length === 1) return [0.5]
  if (length === 2) return [0.5, 0.5]
  if (length === 3) return [0.5, 0.5, 0.5]
  if (length === 4) return [0.5, 0.5, 0.5, 0.5]
  return length <= SHORT_ROW ? HALVES.slice(0, length) : longTemplate(length)
}

function longTemplate(length: number): number[] {
  const row: number[] = []
  for (let j = 0; j < length; j++) row.push(0.5)
  return row
}

/** A row as long as `model`, to be overwritten. */
export const blankLike = (model: readonly number[]): number[] =>
  model.length <= 4 ? rowTemplate(model.length) : model.slice()

/** Rows of unboxed doubles, to be overwritten. */
export function blankTable(rows: number, columns: number): number[][] {
  const table: number[][] = new Array(rows)
  for (let i = 0; i < rows; i++) table[i] = i === 0 ? rowTemplate(columns) : blankLike(table[0])
  return table
}
