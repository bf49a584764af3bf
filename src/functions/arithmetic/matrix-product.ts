import { isComplex } from '../../core/is.js'
import type { Collection, Operation } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { realProduct } from '../../kernels/dense/product.js'
import { adopt } from '../../matrices/dense-matrix.js'
import { checkedSize, entriesOf } from '../../matrices/nested.js'

export interface Ring {
  add: Operation
  multiply: Operation
}

const mismatch = (detail: string): RangeError =>
  new RangeError(`Dimension mismatch in multiplication. ${detail}`)

function checkShapes(left: number[], right: number[]): void {
  if (left.length > 2 || right.length > 2) {
    const [name, rank] = left.length > 2 ? ['A', left.length] : ['B', right.length]
    throw new Error(`Can only multiply a 1 or 2 dimensional matrix (Matrix ${name} has ${rank} dimensions)`)
  }
  const [columns, rows] = [left[left.length - 1], right[0]]
  if (columns === rows) return
  if (left.length === 1) {
    throw mismatch(
      right.length === 1
        ? 'Vectors must have the same length'
        : `Vector length (${columns}) must match Matrix rows (${rows})`,
    )
  }
  throw mismatch(
    right.length === 1
      ? `Matrix columns (${columns}) must match Vector length (${rows})`
      : `Matrix A columns (${columns}) must match Matrix B rows (${rows})`,
  )
}

function dot(x: unknown[], y: unknown[], { add, multiply }: Ring): unknown {
  spend(x.length)
  let sum = x.length > 0 ? multiply(x[0], y[0]) : 0
  for (let k = 1; k < x.length; k++) sum = add(sum, multiply(x[k], y[k]))
  return sum
}

function generalProduct(a: unknown[][], b: unknown[][], columns: number, ring: Ring): unknown[][] {
  const transposed = Array.from({ length: columns }, (_, j) => b.map((row) => row[j]))
  return a.map((row) => transposed.map((column) => dot(row, column, ring)))
}

/**
 * The product of two matrices, where a vector is a row on the left and a column on the right.
 * Two vectors give their inner product. `useKernel` says that `ring` treats numbers as usual.
 */
export function matrixProduct(x: Collection, y: Collection, ring: Ring, useKernel: boolean): unknown {
  const [left, right] = [checkedSize(x), checkedSize(y)]
  checkShapes(left, right)
  const [first, second] = [entriesOf(x), entriesOf(y)]
  if (left.length === 1 && right.length === 1) {
    if (first.length === 0) throw new Error('Cannot multiply two empty vectors')
    return dot(
      first.map((entry) => (isComplex(entry) ? entry.conjugate() : entry)),
      second,
      ring,
    )
  }
  const a = (left.length === 1 ? [first] : first) as unknown[][]
  const b = (right.length === 1 ? second.map((entry) => [entry]) : second) as unknown[][]
  const columns = right[1] ?? 1
  reserve(a.length * columns)
  const product =
    (useKernel && a.length * b.length * columns > 0 && realProduct(a, b)) ||
    generalProduct(a, b, columns, ring)
  const entries = left.length === 1 ? product[0] : right.length === 1 ? product.map((row) => row[0]) : product
  return Array.isArray(x) && Array.isArray(y) ? entries : adopt(entries)
}
