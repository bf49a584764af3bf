import { spend } from '../budget.js'
import { itemAt } from '../lists.js'
import { allocate, load, multiplyAdd, rowTemplate, unload } from './block.js'
import { isNumberRow } from './number-rows.js'

type Rows<Entry> = readonly (readonly Entry[])[]

/** Below this many multiplications, copying into a BLAS costs more than it saves. */
const PACKING_THRESHOLD = 1000

function allNumbers(rows: Rows<unknown>): rows is Rows<number> {
  return rows.every(isNumberRow)
}

function plainProduct(a: Rows<number>, b: Rows<number>, columns: number): number[][] {
  const template = rowTemplate(columns)
  return a.map((left) => {
    const row = template.slice()
    for (let j = 0; j < columns; j++) {
      let sum = left[0] * b[0][j]
      for (let k = 1; k < left.length; k++) sum += left[k] * b[k][j]
      row[j] = sum
    }
    return row
  })
}

export function realDot(x: readonly number[], y: readonly number[]): number {
  let sum = x[0] * y[0]
  for (let k = 1; k < x.length; k++) sum += x[k] * y[k]
  return sum
}

/** A x, or undefined if an entry is not a number. */
export function realTimesVector(a: Rows<unknown>, x: readonly unknown[]): number[] | undefined {
  if (!isNumberRow(x)) return undefined
  spend(a.length * x.length)
  const product = rowTemplate(a.length)
  for (let i = 0; i < a.length; i++) {
    const row = a[i]
    if (!isNumberRow(row)) return undefined
    product[i] = realDot(row, x)
  }
  return product
}

/** A B for matrices that are not empty, or undefined if an entry is not a number. */
export function realProduct(a: Rows<unknown>, b: Rows<unknown>): number[][] | undefined {
  const rows = a.length
  const depth = b.length
  const columns = b[0].length
  if (columns === 1 && depth > 8)
    return realTimesVector(
      a,
      b.map((row) => itemAt(row, 0)),
    )?.map((sum) => [sum])
  if (rows * depth * columns < PACKING_THRESHOLD || rows === 1 || columns === 1) {
    spend(rows * depth * columns)
    return allNumbers(a) && allNumbers(b) ? plainProduct(a, b, columns) : undefined
  }
  const [left, right, product] = allocate([
    [rows, depth],
    [depth, columns],
    [rows, columns],
  ])
  if (!load(left, a) || !load(right, b)) return undefined
  multiplyAdd(product, 1, left, right)
  return unload(product)
}
