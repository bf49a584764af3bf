import type { Packed } from '../../core/types.js'
import { rowTemplate } from '../../kernels/dense/number-rows.js'
import { countOf, listOf } from '../../matrices/dense/nested.js'

/** `reduce` of each lane along a dimension, in nested arrays. Undefined for a vector, and for an empty matrix. */
export function reducePackedLanes(
  matrix: Packed,
  dimension: number,
  reduce: (lane: unknown[]) => unknown,
): unknown[] | undefined {
  const values = matrix.toFloat64Array()
  const size = matrix.size()
  if (size.length === 1 || values.length === 0) return undefined
  const step = countOf(size.slice(dimension + 1))
  const others = size.filter((_, depth) => depth !== dimension)
  // The statistics keep nothing of a lane, so one list serves them all.
  const lane = rowTemplate(size[dimension])
  let done = 0
  const reduceNext = (): unknown => {
    const inner = done % step
    const start = (done++ - inner) * lane.length + inner
    for (let k = 0; k < lane.length; k++) lane[k] = values[start + k * step]
    return reduce(lane)
  }
  const level = (depth: number): unknown[] =>
    listOf(others[depth], depth < others.length - 1 ? () => level(depth + 1) : reduceNext)
  return level(0)
}
