import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathCollection, Unchecked } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { intervalOf } from '../../kernels/fitting/interpolation.js'
import * as W from '../../kernels/real/double-double.js'
import { listLike, measurementsOf } from '../fitting/lists.js'
import { flatEntries } from './samples.js'

export interface Histogram {
  /**
   * The `counts` of values in bins, and their `edges`. Give a number of equal bins (10 by default), or the edges. A bin
   * holds its lower edge, and the last one its upper edge too. Values outside the edges are not counted.
   * @example histogram([0, 1, 1, 2.5, 4], 2) // {"counts": [3, 2], "edges": [0, 2, 4]}
   * @see quantileSeq, mode
   */
  (values: ArrayLike<number>, binsOrEdges?: number | ArrayLike<number>): { counts: number[]; edges: number[] }
  (values: MathCollection, binsOrEdges?: number | MathCollection): { counts: Unchecked; edges: Unchecked }
}

const NAME = 'histogram'

/** Each edge is rounded once, so that 0.3 is one of those from 0 to 1. Equal values get a range of 1 around them. */
function evenEdges(values: number[], bins: number): number[] {
  if (!Number.isInteger(bins) || bins < 1)
    throw new RangeError(
      `The number of bins in function ${NAME} must be a whole number from 1 up (got ${bins})`,
    )
  reserve(2 * bins)
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)))
  const [low, high] = least < most ? [least, most] : [least - 0.5, most + 0.5]
  return Array.from({ length: bins + 1 }, (_, k) => {
    const edge = W.over(W.add(W.times(W.wide(low), bins - k), W.times(W.wide(high), k)), bins).hi
    return Number.isFinite(edge) ? edge : low * (1 - k / bins) + high * (k / bins)
  })
}

export const createHistogram: Factory<'histogram', Histogram> = defineFunction(
  NAME,
  [],
  (_, { registry }) => {
    function count(values: Collection, bins: number | Collection = 10): object {
      const given = typeof bins === 'number' ? undefined : measurementsOf(NAME, 'the edges', bins)
      const { amounts, scale } = measurementsOf(NAME, 'the values', flatEntries(values), given?.scale)
      const edges = given?.amounts ?? evenEdges(amounts, Number(bins))
      if (edges.length < 2 || edges.some((edge, k) => k > 0 && edge <= edges[k - 1]))
        throw new RangeError(
          given
            ? `Function ${NAME} needs at least 2 edges, in ascending order`
            : `Function ${NAME} cannot make ${bins} bins of so narrow a range`,
        )
      const counts = edges.slice(1).map(() => 0)
      for (const amount of amounts) {
        spend(20)
        if (amount >= edges[0] && amount <= edges[counts.length]) counts[intervalOf(edges, amount)]++
      }
      const written = edges.map((edge) => scale.write(edge))
      return { counts: listLike(values, counts, registry), edges: listLike(values, written, registry) }
    }
    return signatures({ 'Array | Matrix': count, 'Array | Matrix, number | Array | Matrix': count })
  },
  { soft: true },
)
export const histogram: Histogram = bind(createHistogram)
export const histogramDependencies: Dependencies = { createHistogram }
