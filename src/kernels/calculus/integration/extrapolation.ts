/** Wynn's epsilon algorithm: the sum of the terms that would follow `terms`, and its uncertainty. */
export function extrapolate(terms: number[]): [remainder: number, error: number] {
  let column = [0]
  for (const term of [...terms].reverse()) column.unshift(column[0] - term)
  let previous = column.map(() => 0)
  let best: [number, number] = [0, Infinity]
  for (let order = 1; column.length > 3; order++) {
    const next = column.slice(1).map((value, i) => previous[i + 1] + 1 / (value - column[i]))
    previous = column
    column = next
    const [a, b, c] = column.slice(-3)
    const error = Math.abs(c - b) + Math.abs(c - a)
    if (order % 2 === 0 && error < best[1]) best = [c, error]
  }
  return best
}

/** Whether the last few terms fall. Extrapolation would also give a divergent series a sum. */
export const areFalling = (terms: number[]): boolean =>
  terms.length > 4 &&
  terms.slice(-4).every((term, i) => Math.abs(term) < 0.9999 * Math.abs(terms[terms.length + i - 5]))
