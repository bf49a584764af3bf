import { spend } from '../budget.js'
import type { Scalars } from './elimination.js'
import type { Rows } from './field.js'

/** An entry counts as zero if cancellation has left it fewer digits than this. */
const TRUSTED_DIGITS = 2

/**
 * One solution of a singular square system, with its free unknowns at zero, or undefined if there is none. Gaussian
 * elimination to echelon form. Each entry carries the size of the largest term that went into it, so that what counts as
 * zero does not depend on the scale of rows and columns.
 */
export function particularSolution<T>(
  scalars: Scalars<T>,
  a: Rows<T>,
  b: readonly T[],
  zero: T,
): T[] | undefined {
  const { sub, mul, div, logSize, digits } = scalars
  const order = a.length
  const rows = a.map((row, i) => [...row, b[i]].map((value) => ({ value, scale: logSize(value) })))
  const sizeOf = ({ value, scale }: { value: T; scale: number }): number =>
    logSize(value) > scale - digits(value) + TRUSTED_DIGITS ? logSize(value) : -Infinity

  const pivots: number[] = []
  for (let j = 0; j < order; j++) {
    const k = pivots.length
    let best = k
    for (let i = k + 1; i < order; i++) if (sizeOf(rows[i][j]) > sizeOf(rows[best][j])) best = i
    if (sizeOf(rows[best][j]) === -Infinity) continue
    ;[rows[k], rows[best]] = [rows[best], rows[k]]
    pivots.push(j)
    for (const row of rows.slice(k + 1)) {
      if (sizeOf(row[j]) === -Infinity) continue
      spend(10 * order)
      const ratio = div(row[j].value, rows[k][j].value)
      for (let c = j + 1; c <= order; c++) {
        const { value, scale } = rows[k][c]
        row[c] = {
          value: sub(row[c].value, mul(ratio, value)),
          scale: Math.max(row[c].scale, logSize(ratio) + scale),
        }
      }
    }
  }
  // A full set of pivots in a singular matrix holds one that is round-off. Exact entries have none.
  if (pivots.length === order && a.some((row) => row.some((value) => digits(value) < Infinity)))
    return undefined
  if (rows.slice(pivots.length).some((row) => sizeOf(row[order]) > -Infinity)) return undefined

  const x = b.map(() => zero)
  for (let k = pivots.length - 1; k >= 0; k--) {
    const row = rows[k]
    const rest = pivots.slice(k + 1).reduce((sum, j) => sub(sum, mul(row[j].value, x[j])), row[order].value)
    x[pivots[k]] = div(rest, row[pivots[k]].value)
  }
  return x
}
