/** Entrywise arithmetic on numbers, vectors and tables, where a length of 1 repeats. */

import { reserve, spend } from '../budget.js'
import { areNumberRows, isNumberRow } from './number-rows.js'
import { constantLike, type RowKernel } from './row-arithmetic.js'

type Table = readonly (readonly number[])[]

/** `account` is told the number of entries beforehand. */
function combineTables(kernel: RowKernel, a: Table, b: Table, account = reserve): number[][] | undefined {
  const rows = Math.max(a.length, b.length)
  const left = a[0].length
  const right = b[0].length
  if (a.length !== b.length && a.length > 1 && b.length > 1) return undefined
  if (left !== right && left > 1 && right > 1) return undefined
  account(rows * Math.max(left, right))
  const result: number[][] = new Array(rows)
  for (let i = 0; i < rows; i++) {
    const x = a[a.length > 1 ? i : 0]
    const y = b[b.length > 1 ? i : 0]
    result[i] = kernel(left < right ? constantLike(y, x[0]) : x, right < left ? constantLike(x, y[0]) : y)
  }
  return result
}

/** Undefined unless each operand is a table of numbers where it is said to be nested, or a vector, and their sizes fit. */
export function combineNumbers(
  kernel: RowKernel,
  x: readonly unknown[],
  isXNested: boolean,
  y: readonly unknown[],
  isYNested: boolean,
): unknown[] | undefined {
  if (isXNested || isYNested) {
    const a = isXNested ? x : [x]
    const b = isYNested ? y : [y]
    return areNumberRows(a) && areNumberRows(b) ? combineTables(kernel, a, b) : undefined
  }
  if (x.length !== y.length || !isNumberRow(x) || !isNumberRow(y)) return undefined
  reserve(x.length)
  return kernel(x, y)
}

/** With a number, which is the left operand if `flipped`. Undefined unless `data` is a vector or a table of numbers. */
export function combineWithNumber(
  kernel: RowKernel,
  data: readonly unknown[],
  isNested: boolean,
  scalar: number,
  flipped: boolean,
): unknown[] | undefined {
  if (isNested) {
    if (!areNumberRows(data)) return undefined
    const constant = [constantLike(data[0], scalar)]
    return combineTables(kernel, flipped ? constant : data, flipped ? data : constant, spend)
  }
  if (!isNumberRow(data)) return undefined
  spend(data.length)
  const constant = constantLike(data, scalar)
  return flipped ? kernel(constant, data) : kernel(data, constant)
}
