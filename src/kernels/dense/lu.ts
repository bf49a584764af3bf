import { spend } from '../budget.js'
import { type Block, multiplyAdd, part } from './block.js'
import { solveUnitLower, solveUpper, splitPoint } from './triangular.js'

const PANEL_WIDTH = 4

/** Eliminates a few columns, one at a time. Rows are exchanged across the whole matrix. */
function factorPanel(a: Block, first: number, width: number, swaps: number[]): void {
  const { blas, offset, rows, rowStep } = a
  const { data } = blas
  const end = offset + rows * rowStep
  spend(rows * width * width)
  for (let k = first; k < first + width; k++) {
    const diagonal = offset + k * rowStep + k
    let best = k
    let largest = Math.abs(data[diagonal])
    for (let i = k + 1, at = diagonal + rowStep; i < rows; i++, at += rowStep) {
      const size = Math.abs(data[at])
      if (size > largest) {
        largest = size
        best = i
      }
    }
    swaps[k] = best
    if (best !== k) blas.swap(a.columns, offset + k * rowStep, offset + best * rowStep)
    const pivot = data[diagonal]
    if (pivot === 0) continue
    const remaining = first + width - k
    for (let at = diagonal + rowStep; at < end; at += rowStep) {
      const multiplier = data[at] / pivot
      data[at] = multiplier
      for (let j = 1; j < remaining; j++) data[at + j] -= multiplier * data[diagonal + j]
    }
  }
}

function factorColumns(a: Block, first: number, width: number, swaps: number[]): void {
  if (width <= PANEL_WIDTH) {
    factorPanel(a, first, width, swaps)
    return
  }
  const half = splitPoint(width)
  const middle = first + half
  const below = a.rows - middle
  const right = part(a, first, middle, half, width - half)
  factorColumns(a, first, half, swaps)
  solveUnitLower(part(a, first, first, half, half), right)
  multiplyAdd(part(a, middle, middle, below, width - half), -1, part(a, middle, first, below, half), right)
  factorColumns(a, middle, width - half, swaps)
}

/**
 * Overwrites a square row-major A with L (unit diagonal implied) and U, where P A = L U, and
 * returns the row that step k exchanged with row k. A singular A leaves a zero on U's diagonal.
 *
 * Toledo's recursive elimination with partial pivoting. |P A - L U| <= n eps |L| |U|.
 */
export function factorLu(a: Block): number[] {
  const swaps: number[] = []
  factorColumns(a, 0, a.columns, swaps)
  return swaps
}

/** Overwrites B with the solution of A X = B, given what `factorLu` made of A. */
export function solveLu(factors: Block, swaps: readonly number[], b: Block): void {
  swaps.forEach((other, k) => {
    if (other !== k) b.blas.swap(b.columns, b.offset + k * b.rowStep, b.offset + other * b.rowStep)
  })
  solveUnitLower(factors, b)
  solveUpper(factors, b)
}

export function pivotsOf({ blas, offset, rows, rowStep }: Block): number[] {
  return Array.from({ length: rows }, (_, k) => blas.data[offset + k * (rowStep + 1)])
}
