/** Products of up to four columns, as in graphics and geometry, where loops and allocation cost more than the arithmetic. */

import { itemAt } from '../lists.js'

type Table = readonly (readonly number[])[]

const MAX_SIDE = 4
const NO_ROW: number[] = []

/** One row of the product, with its sums in registers and its array made by a literal. */
function rowTimes(left: readonly number[], b: Table, columns: number): number[] {
  // -0 is the neutral element of addition: a sum of negative zeros keeps its sign.
  let s0 = -0
  let s1 = -0
  let s2 = -0
  let s3 = -0
  for (let k = 0; k < left.length; k++) {
    const factor = left[k]
    const right = b[k]
    s0 += factor * right[0]
    if (columns > 1) s1 += factor * right[1]
    if (columns > 2) s2 += factor * right[2]
    if (columns > 3) s3 += factor * right[3]
  }
  return columns === 4 ? [s0, s1, s2, s3] : columns === 3 ? [s0, s1, s2] : columns === 2 ? [s0, s1] : [s0]
}

function isQuad(row: unknown): row is readonly number[] {
  if (!Array.isArray(row) || row.length !== 4) return false
  return (
    typeof row[0] === 'number' &&
    typeof row[1] === 'number' &&
    typeof row[2] === 'number' &&
    typeof row[3] === 'number'
  )
}

/** `itemAt` keeps tables of objects away from the other reads: see isNumberRow. */
function beginsQuadTable(rows: readonly unknown[]): boolean {
  const first = rows[0]
  return Array.isArray(first) && first.length === 4 && typeof itemAt(first, 0) === 'number'
}

/** A B for two lists of rows, unrolled. Undefined unless both are 4 × 4 tables of numbers. */
export function quadProduct(a: readonly unknown[], b: readonly unknown[]): number[][] | undefined {
  if (a.length !== 4 || b.length !== 4 || !beginsQuadTable(b) || !beginsQuadTable(a)) return undefined
  const p = b[0]
  const q = b[1]
  const r = b[2]
  const s = b[3]
  if (!isQuad(p) || !isQuad(q) || !isQuad(r) || !isQuad(s)) return undefined
  const product = [NO_ROW, NO_ROW, NO_ROW, NO_ROW]
  for (let i = 0; i < 4; i++) {
    const x = a[i]
    if (!isQuad(x)) return undefined
    product[i] = [
      x[0] * p[0] + x[1] * q[0] + x[2] * r[0] + x[3] * s[0],
      x[0] * p[1] + x[1] * q[1] + x[2] * r[1] + x[3] * s[1],
      x[0] * p[2] + x[1] * q[2] + x[2] * r[2] + x[3] * s[2],
      x[0] * p[3] + x[1] * q[3] + x[2] * r[3] + x[3] * s[3],
    ]
  }
  return product
}

/** A B for sizes that match, or undefined unless B is narrow enough. */
export function narrowProduct(a: Table, b: Table): number[][] | undefined {
  const columns = b[0].length
  if (columns > MAX_SIDE) return undefined
  const product: number[][] = new Array(a.length)
  for (let i = 0; i < a.length; i++) product[i] = rowTimes(a[i], b, columns)
  return product
}
