import { spend } from '../budget.js'
import { movedBy, type Vector } from './differences.js'

export interface Point {
  x: Vector
  value: number
}

export type Objective = (x: Vector) => Point

/**
 * Nelder and Mead's search (1965), with Gao and Han's coefficients for many dimensions (2012). It needs no slopes.
 * The first simplex spans a hundredth of `sizes`.
 */
export function simplexSearch(at: Objective, start: Point, sizes: Vector): Point {
  const order = sizes.length
  const n = Math.max(order, 2)
  const [expansion, contraction, shrinkage] = [1 + 2 / n, 0.75 - 0.5 / n, 1 - 1 / n]
  let corners = [
    start,
    ...sizes.map((size, j) => at(start.x.map((entry, k) => (k === j ? entry + size / 100 : entry)))),
  ]
  for (let count = 0; ; count++) {
    spend(5 * order * order)
    corners.sort((p, q) => p.value - q.value || 0)
    const [best, worst] = [corners[0], corners[order]]
    const isTiny = corners.every(({ x }) =>
      x.every((entry, j) => Math.abs(entry - best.x[j]) <= 1e-15 * sizes[j]),
    )
    if (isTiny || best.value === worst.value || count === 1000 + 100 * order) return best

    const centre = sizes.map((_, j) =>
      corners.reduce((sum, { x }, i) => (i < order ? sum + x[j] / order : sum), 0),
    )
    const away = movedBy(centre, -1, worst.x)
    const reflected = at(movedBy(centre, 1, away))
    if (reflected.value < best.value) {
      const expanded = at(movedBy(centre, expansion, away))
      corners[order] = expanded.value < reflected.value ? expanded : reflected
    } else if (reflected.value < corners[order - 1].value) corners[order] = reflected
    else {
      const contracted = at(movedBy(centre, reflected.value < worst.value ? contraction : -contraction, away))
      if (contracted.value < Math.min(reflected.value, worst.value)) corners[order] = contracted
      else
        corners = corners.map((p) =>
          p === best ? p : at(movedBy(best.x, shrinkage, movedBy(p.x, -1, best.x))),
        )
    }
  }
}
