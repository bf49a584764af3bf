/** Products of up to 4 × 4, as in graphics and geometry, where checks and allocation cost more than the arithmetic. */

const MAX_SIDE = 4

function isTable(rows: readonly unknown[], columns: number): rows is readonly (readonly number[])[] {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    // `at` keeps rows of objects away from the loop: see isNumberRow.
    if (!Array.isArray(row) || row.length !== columns || (i === 0 && typeof row.at(0) !== 'number'))
      return false
    for (let j = 0; j < columns; j++) if (typeof row[j] !== 'number') return false
  }
  return true
}

/** One row of the product, with its sums in registers and its array made by a literal. */
function rowTimes(left: readonly number[], b: readonly (readonly number[])[], columns: number): number[] {
  // -0 is the neutral element of addition: a sum of negative zeros keeps its sign.
  let s0 = -0
  let s1 = -0
  let s2 = -0
  let s3 = -0
  for (let k = 0; k < left.length; k++) {
    const factor = left[k]
    const right = b[k]
    s0 += factor * right[0]
    s1 += factor * right[1]
    if (columns > 2) s2 += factor * right[2]
    if (columns > 3) s3 += factor * right[3]
  }
  return columns === 4 ? [s0, s1, s2, s3] : columns === 3 ? [s0, s1, s2] : [s0, s1]
}

/** A B, or undefined unless both are small tables of numbers whose sizes match. */
export function smallProduct(a: readonly unknown[], b: readonly unknown[]): number[][] | undefined {
  if (a.length === 0 || a.length > MAX_SIDE || b.length > MAX_SIDE) return undefined
  const first = b.at(0)
  const columns = Array.isArray(first) ? first.length : 0
  if (columns < 2 || columns > MAX_SIDE || !isTable(a, b.length) || !isTable(b, columns)) return undefined
  const product: number[][] = new Array(a.length)
  for (let i = 0; i < a.length; i++) product[i] = rowTimes(a[i], b, columns)
  return product
}
