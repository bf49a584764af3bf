import { spend } from '../budget.js'
import { type Block, multiplyAdd, part } from './block.js'

/** Up to this order, row operations beat the matrix product. */
const BASE_ORDER = 8

/** About half, and a multiple of the product's tile. */
export const splitPoint = (order: number): number => ((order + 7) >> 3) << 2

const entry = (block: Block, i: number, j: number): number =>
  block.blas.data[block.offset + i * block.rowStep + j * block.columnStep]

const rowAt = (block: Block, i: number): number => block.offset + i * block.rowStep

/**
 * Overwrites B with the solution of L X = B, where L has an implied unit diagonal.
 * Recursive substitution, whose work is nearly all in the matrix product; backward stable.
 */
export function solveUnitLower(lower: Block, b: Block): void {
  const order = lower.rows
  if (order <= BASE_ORDER) {
    spend(order * order * b.columns)
    for (let i = 1; i < order; i++) {
      for (let k = 0; k < i; k++) b.blas.addMultiple(b.columns, -entry(lower, i, k), rowAt(b, k), rowAt(b, i))
    }
    return
  }
  const half = splitPoint(order)
  const rest = order - half
  const top = part(b, 0, 0, half, b.columns)
  const bottom = part(b, half, 0, rest, b.columns)
  solveUnitLower(part(lower, 0, 0, half, half), top)
  multiplyAdd(bottom, -1, part(lower, half, 0, rest, half), top)
  solveUnitLower(part(lower, half, half, rest, rest), bottom)
}

/** Overwrites B with the solution of U X = B, in the same way. */
export function solveUpper(upper: Block, b: Block): void {
  const order = upper.rows
  if (order <= BASE_ORDER) {
    const { data } = b.blas
    spend(order * order * b.columns)
    for (let i = order - 1; i >= 0; i--) {
      const row = rowAt(b, i)
      for (let k = i + 1; k < order; k++) b.blas.addMultiple(b.columns, -entry(upper, i, k), rowAt(b, k), row)
      const pivot = entry(upper, i, i)
      for (let j = 0; j < b.columns; j++) data[row + j] /= pivot
    }
    return
  }
  const half = splitPoint(order)
  const rest = order - half
  const top = part(b, 0, 0, half, b.columns)
  const bottom = part(b, half, 0, rest, b.columns)
  solveUpper(part(upper, half, half, rest, rest), bottom)
  multiplyAdd(top, -1, part(upper, 0, half, half, rest), bottom)
  solveUpper(part(upper, 0, 0, half, half), top)
}

/** x with A x = b, row by row, where entries outside the triangle are ignored. Undefined if the diagonal has a zero. */
export function substituteRows(
  a: readonly (readonly number[])[],
  b: readonly number[],
  isLower: boolean,
): number[] | undefined {
  const x = b.slice()
  const order = x.length
  spend(order * order)
  for (let step = 0; step < order; step++) {
    const i = isLower ? step : order - 1 - step
    const row = a[i]
    if (row[i] === 0) return undefined
    let rest = x[i]
    for (let done = 0; done < step; done++) {
      const j = isLower ? done : order - 1 - done
      if (x[j] !== 0) rest -= x[j] * row[j]
    }
    x[i] = rest === 0 ? rest : rest / row[i]
  }
  return x
}
