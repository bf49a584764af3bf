import { checkLimit, spend } from '../../kernels/budget.js'
import type { Scalars } from '../../kernels/linalg/elimination.js'
import type { Columns } from '../../kernels/sparse/columns.js'
import { FibonacciHeap } from '../../matrices/sparse/fibonacci-heap.js'
import { scatterColumns } from '../../matrices/sparse/sparse-builder.js'

type Entry = [row: number, value: unknown]

export interface SparseLU {
  lower: Columns
  upper: Columns
  /** The row of L U that each row of the matrix became. */
  position: number[]
}

/**
 * Left-looking elimination with partial pivoting, for any shape, rank and scalar type. It takes the pivots that dense
 * elimination takes, in time by its arithmetic. Undefined once fill-in has made that more than `mostProducts`.
 */
export function sparseLup(
  { sub, mul, div, logSize }: Scalars<unknown>,
  a: Columns,
  mostProducts: number,
): SparseLU | undefined {
  const [height, width] = a.size
  const rank = Math.min(height, width)
  checkLimit('maxElements', height)
  const order = Array.from({ length: height }, (_, i) => i)
  const position = order.slice()
  const lower: Entry[][] = []
  const upper: Entry[][] = []
  let products = 0

  for (let j = 0; j < width; j++) {
    const column = new Map<number, unknown>()
    /** The earlier steps whose pivot rows have an entry in this column. */
    const steps = new FibonacciHeap<number>()
    const put = (row: number, value: unknown): void => {
      if (position[row] < j && !column.has(row)) steps.insert(position[row], row)
      column.set(row, value)
    }
    for (let p = a.ptr[j]; p < a.ptr[j + 1]; p++) put(a.index[p], a.values[p])

    upper.push([])
    for (let next = steps.extractMinimum(); next; next = steps.extractMinimum()) {
      const [step, above] = [position[next.value], column.get(next.value)]
      upper[j].push([step, above])
      column.delete(next.value)
      for (const [row, factor] of lower[step]) put(row, sub(column.get(row) ?? 0, mul(factor, above)))
      products += lower[step].length
      spend(100 * (lower[step].length + 1))
    }
    if (products > mostProducts) return undefined
    if (j >= rank) continue

    let [best, largest] = [order[j], -Infinity]
    for (const [row, value] of column) {
      const size = logSize(value)
      if (size > largest || (size === largest && position[row] < position[best]))
        [best, largest] = [row, size]
    }
    const [displaced, from] = [order[j], position[best]]
    ;[order[j], order[from], position[displaced], position[best]] = [best, displaced, from, j]
    const pivot = column.get(best) ?? 0
    column.delete(best)
    upper[j].push([j, pivot])
    lower.push(
      [...column].flatMap(([row, x]): Entry[] => (logSize(x) === -Infinity ? [] : [[row, div(x, pivot)]])),
    )
  }

  return {
    lower: scatterColumns(height, rank, (put) => {
      for (const [j, entries] of lower.entries()) {
        put(j, j, 1)
        for (const [row, value] of entries) put(position[row], j, value)
      }
    }),
    upper: scatterColumns(rank, width, (put) => {
      for (const [j, entries] of upper.entries()) for (const [step, value] of entries) put(step, j, value)
    }),
    position,
  }
}
