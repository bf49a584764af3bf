/** Joining sparse matrices, in time and memory by their nonzeros. */
import type { Operation } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { currentRun } from '../../kernels/run.js'
import type { Columns } from '../../kernels/sparse/columns.js'
import { buildColumns, eachStored, scatterColumns } from './sparse-builder.js'

const MOST_DENSE_PLACES = 1e7

/** A join is dense, as in mathjs, unless it has so many places that only a sparse matrix can hold it. */
export const staysSparse = (places: number): boolean =>
  places > Math.min(MOST_DENSE_PLACES, currentRun().limits.maxElements)

/** The parts below each other for dimension 0, and side by side for 1. */
export function joinColumns(parts: readonly Columns[], dimension: number): Columns {
  const size = [...parts[0].size]
  size[dimension] = parts.reduce((length, part) => length + part.size[dimension], 0)
  return scatterColumns(size[0], size[1], (put) => {
    const corner = [0, 0]
    for (const part of parts) {
      eachStored(part, (value, i, j) => put(corner[0] + i, corner[1] + j, value))
      corner[dimension] += part.size[dimension]
    }
  })
}

export function kroneckerColumns(a: Columns, b: Columns, multiply: Operation): Columns {
  const [height, width] = b.size
  reserve(a.index.length * b.index.length)
  return buildColumns(a.size[0] * height, a.size[1] * width, (column, put) => {
    const [outer, inner] = [Math.floor(column / width), column % width]
    for (let p = a.ptr[outer]; p < a.ptr[outer + 1]; p++) {
      for (let q = b.ptr[inner]; q < b.ptr[inner + 1]; q++)
        put(a.index[p] * height + b.index[q], multiply(a.values[p], b.values[q]))
    }
  })
}
