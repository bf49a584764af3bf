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
  let centre: Vector = []
  for (let count = 0, added: Point | undefined; ; count++) {
    spend(20 * order)
    corners.sort((p, q) => p.value - q.value || 0)
    const [best, worst] = [corners[0], corners[order]]
    if (best.value === worst.value || count === 1000 + 100 * order) return best
    // The centre of all but the worst corner is updated, and only now and then summed anew, which costs n times more.
    if (added && count % order !== 0) centre = movedBy(centre, 1 / order, movedBy(added.x, -1, worst.x))
    else {
      if (corners.every(({ x }) => x.every((entry, j) => Math.abs(entry - best.x[j]) <= 1e-15 * sizes[j])))
        return best
      centre = sizes.map((_, j) =>
        corners.reduce((sum, { x }, i) => (i < order ? sum + x[j] / order : sum), 0),
      )
    }

    const away = movedBy(centre, -1, worst.x)
    const along = (amount: number): Point => at(movedBy(centre, amount, away))
    const reflected = along(1)
    if (reflected.value < corners[order - 1].value) {
      const expanded = reflected.value < best.value ? along(expansion) : reflected
      added = expanded.value < reflected.value ? expanded : reflected
    } else {
      const contracted = along(reflected.value < worst.value ? contraction : -contraction)
      added = contracted.value < Math.min(reflected.value, worst.value) ? contracted : undefined
    }
    if (added) corners[order] = added
    else
      corners = corners.map((p) =>
        p === best ? p : at(movedBy(best.x, shrinkage, movedBy(p.x, -1, best.x))),
      )
  }
}
