/** Products of up to four columns, as in graphics and geometry, where loops and allocation cost more than the arithmetic. */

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

/** A B for four rows each, unrolled. */
function quadProduct(a: Table, b: Table): number[][] {
  const p = b[0]
  const q = b[1]
  const r = b[2]
  const s = b[3]
  const product = [NO_ROW, NO_ROW, NO_ROW, NO_ROW]
  for (let i = 0; i < 4; i++) {
    const x = a[i]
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
  if (a.length === 4 && b.length === 4 && columns === 4) return quadProduct(a, b)
  const product: number[][] = new Array(a.length)
  for (let i = 0; i < a.length; i++) product[i] = rowTimes(a[i], b, columns)
  return product
}
