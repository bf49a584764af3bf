/** A matrix as rows whose columns line up at the right. Undefined for other shapes, and for one wider than `width`. */
export function alignRows(
  rows: unknown,
  show: (entry: unknown) => string,
  width: number,
): string | undefined {
  if (!Array.isArray(rows) || rows.length < 2) return undefined
  const isRow = (row: unknown): row is unknown[] =>
    Array.isArray(row) && row.length === rows[0].length && !row.some(Array.isArray)
  if (!rows.every(isRow)) return undefined
  const cells = rows.map((row) => row.map(show))
  const widths = cells[0].map((_, j) => cells.reduce((widest, row) => Math.max(widest, row[j].length), 0))
  const lines = cells.map((row) => `[${row.map((cell, j) => cell.padStart(widths[j])).join(', ')}]`)
  return lines[0].length + 2 > width ? undefined : `[${lines.join(',\n ')}]`
}
