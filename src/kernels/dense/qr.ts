import { spend } from '../budget.js'
import { allocate, type Block, transpose, unload } from './block.js'
import { isNumberRow } from './number-rows.js'

/** Smaller matrices are not worth the copy. */
export const SMALLEST_SIDE = 16

/** Reflects the rows of `vectors`, from row k + `skip` on, in the vector that starts at `v`. */
function reflect(
  { blas, offset, rows, columns }: Block,
  k: number,
  skip: number,
  v: number,
  weight: number,
): void {
  const length = columns - k
  spend(4 * length * (rows - k))
  for (let row = k + skip; row < rows; row++) {
    const at = offset + row * columns + k
    blas.addMultiple(length, -weight * blas.dot(length, v, at), v, at)
  }
}

/**
 * The QR of linalg/qr.ts on a BLAS, for larger matrices of numbers. Undefined for other input, and
 * where a column is so large or small that its squares are not safe.
 */
export function realQr(a: readonly (readonly unknown[])[]): { Q: number[][]; R: number[][] } | undefined {
  const height = a.length
  const width = a[0]?.length ?? 0
  if (Math.min(height, width) < SMALLEST_SIDE || !a.every(isNumberRow)) return undefined
  const factors = qrInBlas(height, width, (data) => {
    a.forEach((row, i) => {
      for (let j = 0; j < width; j++) data[j * height + i] = row[j]
    })
  })
  return factors && { Q: unload(transpose(factors.Q)), R: unload(transpose(factors.R)) }
}

/** The transposes of Q and R, for a matrix that `loadColumns` writes column by column. */
export function qrInBlas(
  height: number,
  width: number,
  loadColumns: (data: Float64Array) => void,
): { Q: Block; R: Block } | undefined {
  const steps = Math.min(height, width)
  // Both are stored transposed, so that a column is adjacent entries.
  const [columns, basis] = allocate([
    [width, height],
    [height, height],
  ])
  const { blas } = columns
  const { data } = blas
  loadColumns(data)

  const weights: number[] = []
  const images: number[] = []
  for (let k = 0; k < steps; k++) {
    const v = k * height + k
    const head = data[v]
    const length = Math.sqrt(blas.dot(height - k, v, v))
    if (!(length > 1e-140 && length < 1e140)) return undefined
    images.push(head < 0 ? length : -length)
    weights.push((Math.abs(head) + length) / length)
    for (let i = 1; i < height - k; i++) data[v + i] /= head - images[k]
    data[v] = 1
    reflect(columns, k, 1, v, weights[k])
  }
  // The columns that the matrix leaves free take the sign of the last reflection, as in mathjs.
  for (let k = 0; k < height; k++)
    data[basis.offset + k * height + k] = images[Math.min(k, steps - 1)] < 0 ? -1 : 1
  for (let k = steps - 1; k >= 0; k--) reflect(basis, k, 0, k * height + k, weights[k])
  for (let j = 0; j < width; j++) {
    for (let i = 0; i < Math.min(j, steps); i++)
      if (images[i] < 0) data[j * height + i] = 0 - data[j * height + i]
    if (j < steps) data.fill(0, j * height + j, (j + 1) * height)[j * height + j] = Math.abs(images[j])
  }
  return { Q: basis, R: columns }
}
