import { reserve, spend } from '../budget.js'
import { allocateProduct, loadNumbers, multiplyAdd, unload } from './block.js'
import { areNumberRows, isNumberRow, rowTemplate } from './number-rows.js'
import { narrowProduct } from './small-product.js'

type Rows<Entry> = readonly (readonly Entry[])[]

/** Below this many multiplications, copying into a BLAS costs more than it saves. */
const PACKING_THRESHOLD = 1000

export const paysForBlas = (rows: number, depth: number, columns: number): boolean =>
  rows * depth * columns >= PACKING_THRESHOLD && rows > 1 && columns > 1

/** Each sum runs from left to right. Four are kept in registers at a time. */
function plainProduct(a: Rows<number>, b: Rows<number>, columns: number): number[][] {
  const template = rowTemplate(columns)
  const product: number[][] = new Array(a.length)
  for (let i = 0; i < a.length; i++) {
    const left = a[i]
    const row = template.slice()
    for (let next = 0; next < columns; next += 4) {
      // The last four overlap the ones before.
      const j = Math.min(next, columns - 4)
      // -0 is the neutral element of addition.
      let s0 = -0
      let s1 = -0
      let s2 = -0
      let s3 = -0
      for (let k = 0; k < left.length; k++) {
        const factor = left[k]
        const right = b[k]
        s0 += factor * right[j]
        s1 += factor * right[j + 1]
        s2 += factor * right[j + 2]
        s3 += factor * right[j + 3]
      }
      row[j] = s0
      row[j + 1] = s1
      row[j + 2] = s2
      row[j + 3] = s3
    }
    product[i] = row
  }
  return product
}

function dotOf(x: readonly number[], y: readonly number[]): number {
  let sum = x[0] * y[0]
  for (let k = 1; k < x.length; k++) sum += x[k] * y[k]
  return sum
}

export function realDot(x: readonly number[], y: readonly number[]): number {
  spend(x.length)
  return dotOf(x, y)
}

/** A x, or undefined unless they are a table and a vector of numbers whose sizes match. */
export function realTimesVector(a: readonly unknown[], x: readonly unknown[]): number[] | undefined {
  return areNumberRows(a) && isNumberRow(x) && a[0].length === x.length ? timesVector(a, x) : undefined
}

function timesVector(a: Rows<number>, x: readonly number[]): number[] {
  const product = rowTemplate(a.length)
  spend(a.length * x.length)
  for (let i = 0; i < a.length; i++) product[i] = dotOf(a[i], x)
  return product
}

/** A B, or undefined unless both are tables of numbers whose sizes match. */
export function realProduct(a: readonly unknown[], b: readonly unknown[]): number[][] | undefined {
  if (!areNumberRows(a) || !areNumberRows(b) || a[0].length !== b.length) return undefined
  const rows = a.length
  const depth = b.length
  const columns = b[0].length
  reserve(rows * columns)
  if (columns === 1 && depth > 8) return timesColumn(a, b)
  if (paysForBlas(rows, depth, columns)) return packedProduct(a, b)
  spend(rows * depth * columns)
  return narrowProduct(a, b) ?? plainProduct(a, b, columns)
}

function timesColumn(a: Rows<number>, column: Rows<number>): number[][] {
  const x = rowTemplate(column.length)
  for (let k = 0; k < x.length; k++) x[k] = column[k][0]
  return timesVector(a, x).map((sum) => [sum])
}

function packedProduct(a: Rows<number>, b: Rows<number>): number[][] {
  const [left, right, product] = allocateProduct(a.length, b.length, b[0].length)
  loadNumbers(left, a)
  loadNumbers(right, b)
  multiplyAdd(product, 1, left, right)
  return unload(product)
}
