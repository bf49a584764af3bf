/** Whole-matrix helpers. */

import { reserve, spend } from '../budget.js'
import { rowTemplate } from '../dense/number-rows.js'
import { realProduct } from '../dense/product.js'
import { itemAt } from '../lists.js'
import { doubles } from './doubles.js'
import type { Field, Rows } from './field.js'

export function build<T>(rows: number, columns: number, entry: (i: number, j: number) => T): Rows<T> {
  reserve(rows * columns)
  const result: Rows<T> = []
  for (let i = 0; i < rows; i++) result.push(vectorOf(columns, (j) => entry(i, j)))
  return result
}

/** Sliced to make arrays that V8 keeps as unboxed doubles, whatever became of earlier ones. */
let template = rowTemplate(64)

export function vectorOf<T>(length: number, entry: (i: number) => T): T[] {
  if (length === 0) return []
  const first = entry(0)
  if (typeof first === 'number') {
    if (template.length < length) template = rowTemplate(length)
    const numbers = template.slice(0, length) as T[]
    numbers[0] = first
    for (let i = 1; i < length; i++) numbers[i] = entry(i)
    return numbers
  }
  const values = [first]
  for (let i = 1; i < length; i++) values.push(entry(i))
  return values
}

export const mapRows = <T, U>(a: Rows<T>, change: (x: T, i: number, j: number) => U): Rows<U> =>
  a.map((row, i) => vectorOf(row.length, (j) => change(itemAt(row, j), i, j)))

export const identity = <T, R>(f: Field<T, R>, rows: number, columns: number = rows): Rows<T> =>
  build(rows, columns, (i, j) => (i === j ? f.one : f.zero))

export const transposed = <T>(a: Rows<T>): Rows<T> =>
  build(a[0]?.length ?? 0, a.length, (i, j) => itemAt(a[j], i))

export const adjoint = <T, R>(f: Field<T, R>, a: Rows<T>): Rows<T> =>
  build(a[0]?.length ?? 0, a.length, (i, j) => f.conj(itemAt(a[j], i)))

export function product<T, R>(f: Field<T, R>, a: Rows<T>, b: Rows<T>): Rows<T> {
  if (Object.is(f, doubles) && a.length > 0 && b.length > 0 && b[0].length > 0)
    return realProduct(a, b) as Rows<T>
  return a.map((row) => {
    const result = vectorOf(b[0]?.length ?? 0, () => f.zero)
    work(f, row.length * result.length)
    for (let k = 0; k < row.length; k++) if (!f.isZero(row[k])) f.addMultiple(result, row[k], b[k], 0)
    return result
  })
}

export function frobenius<T, R>(f: Field<T, R>, a: Rows<T>): R {
  return f.real.norm(
    vectorOf(a.length, (i) => f.norm(a[i], 0)),
    0,
  )
}

export function isHermitian<T, R>(f: Field<T, R>, a: Rows<T>): boolean {
  return a.every((row, i) => row.every((x, j) => j > i || f.isZero(f.sub(x, f.conj(a[j][i])))))
}

/** Accounts for `count` operations in a field. */
export function work<T, R>({ real }: Field<T, R>, count: number): void {
  spend(real.digits > 16 ? count * real.digits * 20 : count)
}
