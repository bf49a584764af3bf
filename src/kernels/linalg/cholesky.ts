import type { Field, Rows } from './field.js'
import { work } from './rows.js'

/** The lower L with A = L L*, row by row; backward stable. Undefined unless the Hermitian A is positive definite. */
export function cholesky<T, R>(f: Field<T, R>, a: Rows<T>): Rows<T> | undefined {
  const { real } = f
  // Rows are padded at the end, so that each is as long as its own inner products.
  const strictlyLower: Rows<T> = []
  const diagonal: T[] = []
  for (const [i, given] of a.entries()) {
    work(f, i * i)
    const row = given.slice(0, i)
    for (let j = 0; j < i; j++) row[j] = f.div(f.sub(row[j], f.dot(strictlyLower[j], row, 0)), diagonal[j])
    const square = f.re(f.sub(given[i], f.dot(row, row, 0)))
    if (!real.less(real.zero, square)) return undefined
    strictlyLower.push(row)
    diagonal.push(f.fromReal(real.sqrt(square)))
  }
  return strictlyLower.map((row, i) => [...row, diagonal[i], ...a.slice(i + 1).map(() => f.zero)])
}
