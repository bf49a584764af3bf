/** Arithmetic on compressed columns of any entries, in time that follows the stored entries where it can. */
import type { Operation } from '../../core/types.js'
import { checkLimit, reserve, spend } from '../../kernels/budget.js'
import { isNumberRow, mapNumberRow } from '../../kernels/dense/number-rows.js'
import type { Columns } from '../../kernels/sparse/columns.js'
import { sparseProduct } from '../../kernels/sparse/product.js'
import { isExactZero } from '../zero.js'
import { buildColumns, columnReader, tabulateColumns } from './sparse-builder.js'

export interface Ring {
  add: Operation
  multiply: Operation
  /** Whether the two treat numbers as usual, so that kernels may stand in for them. */
  isStandard: boolean
}

const isFull = ({ values, size }: Columns): boolean => values.length === size[0] * size[1]

/** `change` of every entry. It is applied to the zero once, and only if the matrix has one. */
export function mapColumns(a: Columns, zero: unknown, change: (entry: unknown) => unknown): Columns {
  const [rows, columns] = a.size
  const background = isFull(a) ? 0 : change(zero)
  const stored: readonly unknown[] = a.values
  const values = isNumberRow(stored) ? mapNumberRow(stored, change) : stored.map((value) => change(value))
  const changed = { values, index: a.index, ptr: a.ptr, size: a.size }
  if (!isExactZero(background)) return tabulateColumns(rows, columns, columnReader(changed, background))
  if (!(isNumberRow(values) ? values.includes(0) : values.some(isExactZero))) {
    reserve(columns)
    spend(values.length)
    return { values, index: a.index.slice(), ptr: a.ptr.slice(), size: [rows, columns] }
  }
  return buildColumns(rows, columns, (j, put) => {
    for (let k = a.ptr[j]; k < a.ptr[j + 1]; k++) put(a.index[k], values[k])
  })
}

/** `fn` between the entries of two matrices of one size, by merging their columns. */
export function mergeColumns(a: Columns, b: Columns, [zeroA, zeroB]: unknown[], fn: Operation): Columns {
  const [rows, columns] = a.size
  let background: [unknown] | undefined
  const skip = (from: number, to: number, put: (row: number, value: unknown) => void): void => {
    if (from === to) return
    background ??= [fn(zeroA, zeroB)]
    if (isExactZero(background[0])) return
    checkLimit('maxElements', rows * columns)
    for (let i = from; i < to; i++) put(i, background[0])
  }
  return buildColumns(rows, columns, (j, put) => {
    let p = a.ptr[j]
    let q = b.ptr[j]
    let next = 0
    while (p < a.ptr[j + 1] || q < b.ptr[j + 1]) {
      const rowA = p < a.ptr[j + 1] ? a.index[p] : rows
      const rowB = q < b.ptr[j + 1] ? b.index[q] : rows
      const row = Math.min(rowA, rowB)
      skip(next, row, put)
      put(row, fn(rowA === row ? a.values[p++] : zeroA, rowB === row ? b.values[q++] : zeroB))
      next = row + 1
    }
    skip(next, rows, put)
  })
}

export const holdsNumbers = (a: Columns): a is Columns<number> =>
  a.values.length === 0 || isNumberRow(a.values)

/** The matrix product. Entries that are not stored take no part in it. */
export function multiplyColumns(a: Columns, b: Columns, { add, multiply, isStandard }: Ring): Columns {
  if (isStandard && holdsNumbers(a) && holdsNumbers(b)) return sparseProduct(a, b)
  return buildColumns(a.size[0], b.size[1], (j, put) => {
    const sums = new Map<number, unknown>()
    for (let q = b.ptr[j]; q < b.ptr[j + 1]; q++) {
      const k = b.index[q]
      spend(a.ptr[k + 1] - a.ptr[k])
      for (let p = a.ptr[k]; p < a.ptr[k + 1]; p++) {
        const [i, term] = [a.index[p], multiply(a.values[p], b.values[q])]
        sums.set(i, sums.has(i) ? add(sums.get(i), term) : term)
      }
    }
    for (const i of [...sums.keys()].sort((x, y) => x - y)) put(i, sums.get(i))
  })
}
