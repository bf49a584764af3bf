/** Triangular systems, by columns, so that a sparse one costs only its nonzeros. */

import { signatures } from '../../core/dispatch/signatures.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import { isSparseMatrix } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { isNumberRow, isNumberTable } from '../../kernels/dense/number-rows.js'
import { substituteRows } from '../../kernels/dense/triangular.js'
import type { Scalars } from '../../kernels/linalg/elimination.js'
import { substituteColumns } from '../../kernels/sparse/triangular.js'
import { entriesOf, sizeOf } from '../../matrices/dense/nested.js'
import { holdsNumbers } from '../../matrices/sparse/sparse-arithmetic.js'
import { orderOf, rightHandSide, rowsOf, singularSystem } from './shapes.js'

export type Triangle = 'lower' | 'upper'

interface Column {
  diagonal: unknown
  /** The rows and values that lie inside the triangle, off the diagonal. */
  entries: [row: number, value: unknown][]
}

function columnReader(a: Collection, triangle: Triangle): (j: number) => Column {
  const split = (j: number, all: Column['entries']): Column => ({
    diagonal: all.find(([i]) => i === j)?.[1] ?? 0,
    entries: all.filter(([i]) => (triangle === 'lower' ? i > j : i < j)),
  })
  if (isSparseMatrix(a)) {
    const { _index, _values, _ptr } = a
    return (j) =>
      split(
        j,
        _index.slice(_ptr[j], _ptr[j + 1]).map((i, k) => [i, _values?.[_ptr[j] + k] ?? 1]),
      )
  }
  const rows = rowsOf(a)
  return (j) =>
    split(
      j,
      rows.map((row, i) => [i, row[j]]),
    )
}

/**
 * The solutions of a triangular system, whose other triangle is ignored. An unknown that its equation
 * leaves free is set to 0 and, where `branching` allows, in a further solution to 1.
 */
export function substitute(
  scalars: Scalars<unknown>,
  a: Collection,
  b: Collection,
  triangle: Triangle,
  branching: boolean,
): unknown[][] {
  const { sub, mul, div, logSize } = scalars
  const order = orderOf(a)
  const columnAt = columnReader(a, triangle)
  const isZero = (x: unknown): boolean => logSize(x) === -Infinity
  let solutions = [rightHandSide(b, order).slice()]
  for (let step = 0; step < order; step++) {
    const j = triangle === 'lower' ? step : order - 1 - step
    const { diagonal, entries } = columnAt(j)
    const settle = (x: unknown[], value: unknown): unknown[] => {
      x[j] = value
      if (!isZero(value)) for (const [i, entry] of entries) x[i] = sub(x[i], mul(value, entry))
      return x
    }
    spend(100 * entries.length * solutions.length)
    if (!isZero(diagonal)) {
      for (const x of solutions) settle(x, isZero(x[j]) ? x[j] : div(x[j], diagonal))
      continue
    }
    solutions = solutions.filter((x) => isZero(x[j]))
    reserve((solutions.length + 1) * order)
    if (branching && solutions.length > 0) solutions.push(settle(solutions[0].slice(), 1))
  }
  return solutions
}

/** A solution as a column: an array for an array, and a dense matrix for any matrix. */
export function asColumn(model: Collection, x: readonly unknown[]): Collection {
  const column = x.map((entry) => [entry])
  return Array.isArray(model) ? column : model.createDenseMatrix({ data: column, size: sizeOf(column) })
}

/** What `substitute` gives, for numbers and a diagonal without zeros. */
function substituteNumbers(a: Collection, b: Collection, isLower: boolean): number[] | undefined {
  const targets = rightHandSide(b, orderOf(a))
  if (!isNumberRow(targets)) return undefined
  if (isSparseMatrix(a)) {
    const columns = a._columns()
    return holdsNumbers(columns) ? substituteColumns(columns, targets, isLower) : undefined
  }
  const rows = entriesOf(a)
  return isNumberTable(rows) ? substituteRows(rows, targets, isLower) : undefined
}

export function solveTriangular(
  scalars: Scalars<unknown>,
  a: Collection,
  b: Collection,
  triangle: Triangle,
): unknown[] {
  const x =
    (scalars.isStandard && substituteNumbers(a, b, triangle === 'lower')) ||
    substitute(scalars, a, b, triangle, false)[0]
  if (!x) throw singularSystem()
  return x
}

export const oneSolution = (scalars: Scalars<unknown>, triangle: Triangle): Signatures =>
  signatures({
    'Array | Matrix, Array | Matrix': (a, b) => asColumn(a, solveTriangular(scalars, a, b, triangle)),
  })

export const allSolutions = (scalars: Scalars<unknown>, triangle: Triangle): Signatures =>
  signatures({
    'Array | Matrix, Array | Matrix': (a, b) =>
      substitute(scalars, a, b, triangle, true).map((x) => asColumn(a, x)),
  })
