import { spend } from '../budget.js'
import { doubles } from './doubles.js'
import type { Rows } from './field.js'

/**
 * Factors A in place, and returns a function that solves A x = b, for iterations that call a user's code between
 * solutions. Pivots are chosen relative to their rows, and zeros are skipped, so a band costs little.
 * A singular A gives entries that are not finite.
 */
export function luSolver(a: Rows<number>): (b: readonly number[]) => number[] {
  const order = a.length
  const places = [...a.keys()]
  const sizes = a.map((row) => doubles.norm(row, 0))
  for (let k = 0; k < order; k++) {
    const merit = (i: number): number => Math.abs(a[i][k]) / sizes[places[i]]
    let best = k
    for (let i = k + 1; i < order; i++) if (merit(i) > merit(best)) best = i
    ;[a[k], a[best], places[k], places[best]] = [a[best], a[k], places[best], places[k]]
    for (let i = k + 1; i < order; i++) {
      if (a[i][k] === 0) continue
      spend(order - k)
      a[i][k] /= a[k][k]
      doubles.addMultiple(a[i], -a[i][k], a[k], k + 1)
    }
  }
  return (b) => {
    spend(order * order)
    const x = places.map((i) => b[i])
    for (let i = 1; i < order; i++) for (let k = 0; k < i; k++) x[i] -= a[i][k] * x[k]
    for (let i = order - 1; i >= 0; i--) x[i] = (x[i] - doubles.dot(a[i], x, i + 1)) / a[i][i]
    return x
  }
}
