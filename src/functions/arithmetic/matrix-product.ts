import { isComplex, isPackedMatrix, isSparseMatrix, isUnit } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { flatDot, flatProduct } from '../../kernels/dense/flat.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { realDot, realProduct, realTimesVector } from '../../kernels/dense/product.js'
import { quadProduct } from '../../kernels/dense/small-product.js'
import { itemAt } from '../../kernels/lists.js'
import {
  checkedSize,
  entriesOf,
  isNested,
  numbersSize,
  storedEntriesOf,
  withPlainRows,
} from '../../matrices/dense/nested.js'
import { withDatatype } from '../../matrices/entrywise.js'
import type { Ring } from '../../matrices/sparse/sparse-arithmetic.js'
import { complexProduct } from './complex-product.js'

const mismatch = (detail: string): RangeError =>
  new RangeError(`Dimension mismatch in multiplication. ${detail}`)

function checkShapes(left: number[], right: number[]): void {
  if (left.length > 2 || right.length > 2) {
    const [name, rank] = left.length > 2 ? ['A', left.length] : ['B', right.length]
    throw new Error(`Can only multiply a 1 or 2 dimensional matrix (Matrix ${name} has ${rank} dimensions)`)
  }
  const columns = left[left.length - 1]
  const rows = right[0]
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

function sumOfProducts(x: unknown[], y: unknown[], { add, multiply }: Ring): unknown {
  spend(x.length)
  let sum = x.length > 0 ? multiply(itemAt(x, 0), itemAt(y, 0)) : 0
  for (let k = 1; k < x.length; k++) sum = add(sum, multiply(itemAt(x, k), itemAt(y, k)))
  return sum
}

/** The complex conjugate of a scalar. */
export function conjugate(x: unknown): unknown {
  if (isComplex(x)) return x.conjugate()
  return isUnit(x) && isComplex(x.value) ? Object.assign(x.clone(), { value: x.value.conjugate() }) : x
}

/** The inner product of two lists of one length, which conjugates the first. */
export function innerProduct(x: unknown[], y: unknown[], ring: Ring): unknown {
  if (!ring.isStandard || !isNumberRow(x) || !isNumberRow(y)) return sumOfProducts(x.map(conjugate), y, ring)
  return realDot(x, y)
}

function tableProduct(a: unknown[][], b: unknown[][], columns: number, ring: Ring): unknown[][] {
  const hasKernels = ring.isStandard && a.length * b.length * columns > 0
  const real = hasKernels && realProduct(a, b)
  if (real) return real
  reserve(a.length * columns)
  const complex = hasKernels && complexProduct(a, b)
  if (complex) return complex
  const transposed = Array.from({ length: columns }, (_, j) => b.map((row) => itemAt(row, j)))
  return a.map((row) => transposed.map((column) => sumOfProducts(row, column, ring)))
}

function denseProduct(a: unknown[], b: unknown[], left: number[], right: number[], ring: Ring): unknown[] {
  if (left.length === 1) return tableProduct([a], b as unknown[][], right[1], ring)[0]
  const rows = a as unknown[][]
  if (right.length === 2) return tableProduct(rows, b as unknown[][], right[1], ring)
  return (ring.isStandard && realTimesVector(rows, b)) || rows.map((row) => sumOfProducts(row, b, ring))
}

/**
 * The product of two matrices, where a vector is a row on the left and a column on the right.
 * Two vectors give their inner product. The product is sparse if a factor is.
 */
export function matrixProduct(x: Collection, y: Collection, ring: Ring): unknown {
  return (ring.isStandard && quickProduct(x, y)) || checkedProduct(withPlainRows(x), withPlainRows(y), ring)
}

/** A product of dense tables of numbers, or of a table and a vector, needs none of the general checks. */
function quickProduct(x: Collection, y: Collection): Collection | undefined {
  const a = storedEntriesOf(x)
  const b = a && storedEntriesOf(y)
  if (!a || !b) return undefined
  const isXNested = isNested(x)
  const isYNested = isNested(y)
  const data = isXNested
    ? isYNested
      ? (quadProduct(a, b) ?? realProduct(a, b))
      : realTimesVector(a, b)
    : isYNested && realProduct([a], b)?.[0]
  const model = Array.isArray(x) ? y : x
  if (!data || Array.isArray(model)) return data || undefined
  const size = numbersSize(data, isXNested && isYNested)
  const product = model.createDenseMatrix({ data, size, datatype: undefined })
  return model.datatype() ? withDatatype(product, x, y) : product
}

/** The product of two factors of numbers whose sizes match, if one is packed and neither is sparse or empty. */
export function productOfPacked(x: Collection, y: Collection, left: number[], right: number[]): unknown {
  const model = [x, y].find(isPackedMatrix)
  const a = model?._doublesOf(x)
  const b = a && model?._doublesOf(y)
  if (!model || !a?.length || !b?.length) return undefined
  const size = [...left.slice(0, -1), ...right.slice(1)]
  return size.length > 0 ? model._with(flatProduct(a, b, right[0]), size) : flatDot(a, b)
}

function checkedProduct(x: Collection, y: Collection, ring: Ring): unknown {
  const left = checkedSize(x)
  const right = checkedSize(y)
  checkShapes(left, right)
  const packed = ring.isStandard ? productOfPacked(x, y, left, right) : undefined
  if (packed !== undefined) return packed
  if (isSparseMatrix(x)) return withDatatype(x._product(x, y, ring), x, y)
  const first = entriesOf(x)
  if (isSparseMatrix(y)) {
    if (left.length === 2) return withDatatype(y._product(x, y, ring), x, y)
    const [data] = y._product([first], y, ring).toArray() as unknown[][]
    return y.createDenseMatrix({ data, size: [right[1]] })
  }
  if (left.length === 1 && right.length === 1) {
    if (first.length === 0) throw new Error('Cannot multiply two empty vectors')
    return innerProduct(first, entriesOf(y), ring)
  }
  const data = denseProduct(first, entriesOf(y), left, right, ring)
  const model = Array.isArray(x) ? y : x
  if (Array.isArray(model)) return data
  const size = left.length === 2 && right.length === 2 ? [left[0], right[1]] : [data.length]
  const product = model.createDenseMatrix({ data, size })
  return model.datatype() ? withDatatype(product, x, y) : product
}
