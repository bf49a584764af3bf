import { reserve } from '../budget.js'
import type { Rows } from '../linalg/field.js'

/** The square root of eps, at which truncation and rounding spoil a difference quotient alike. */
const RELATIVE_STEP = 2 ** -26

/**
 * The derivatives of `f` at `x`, where its value is `atX`, by one-sided differences: about 8 digits. Row i holds those of
 * entry i. `sizes` are the magnitudes that the unknowns should be taken to have, which matters where one is near zero.
 */
export function jacobian(
  f: (x: number[]) => readonly number[],
  x: readonly number[],
  atX: readonly number[],
  sizes: readonly number[],
): Rows<number> {
  reserve(atX.length * x.length)
  const rows = atX.map((): number[] => [])
  for (const [j, value] of x.entries()) {
    const quotients = (step: number): number[] => {
      const moved = x.slice()
      moved[j] += step
      return f(moved).map((entry, i) => (entry - atX[i]) / (moved[j] - value))
    }
    // Away from zero first, since that is where most domains end.
    const step = (value < 0 ? -RELATIVE_STEP : RELATIVE_STEP) * Math.max(Math.abs(value), sizes[j], 1e-290)
    const outward = quotients(step)
    const column = outward.every(Number.isFinite) ? outward : quotients(-step)
    for (const [i, row] of rows.entries()) row.push(column[i])
  }
  return rows
}
