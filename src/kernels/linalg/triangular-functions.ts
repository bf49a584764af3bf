/** Matrix equations that become recurrences in a triangular Schur form. */
import { type Field, isNegligible, type Rows } from './field.js'
import { adjoint, frobenius, mapRows, product, transposed, work } from './rows.js'
import type { Schur } from './schur.js'

/** U X V*, for bases that list the columns of U and V. */
export function restore<T, R>(f: Field<T, R>, left: Rows<T>, x: Rows<T>, right: Rows<T>): Rows<T> {
  return product(f, product(f, transposed(left), x), mapRows(right, f.conj))
}

/** The square root whose eigenvalues `rootOf` gives, by Björck and Hammarling's recurrence. Undefined where there is none. */
export function squareRoot<T, R>(
  f: Field<T, R>,
  { t, basis }: Schur<T>,
  rootOf: (x: T) => T,
): Rows<T> | undefined {
  const norm = frobenius(f, t)
  const root = mapRows(t, (entry, i, j) => (i === j ? rootOf(entry) : f.zero))
  for (let j = 1; j < t.length; j++) {
    work(f, 4 * j * j)
    for (let i = j - 1; i >= 0; i--) {
      let rest = t[i][j]
      for (let k = i + 1; k < j; k++) rest = f.sub(rest, f.mul(root[i][k], root[k][j]))
      const sum = f.add(root[i][i], root[j][j])
      if (!f.isZero(sum)) root[i][j] = f.div(rest, sum)
      else if (!isNegligible(f.real, f.abs(rest), norm, 1000 * t.length)) return undefined
    }
  }
  return restore(f, basis, root, basis)
}

/** X with A X + X B = C, by Bartels and Stewart's method. Undefined where A and -B share an eigenvalue. */
export function sylvester<T, R>(f: Field<T, R>, a: Schur<T>, b: Schur<T>, c: Rows<T>): Rows<T> | undefined {
  const { real } = f
  const y = product(f, product(f, adjoint(f, transposed(a.basis)), c), transposed(b.basis))
  const strictlyUpper = mapRows(b.t, (entry, i, j) => (j > i ? entry : f.zero))
  for (let i = y.length - 1; i >= 0; i--) {
    const row = y[i]
    work(f, 4 * row.length * (y.length + row.length))
    for (let k = i + 1; k < y.length; k++) f.addMultiple(row, f.neg(a.t[i][k]), y[k], 0)
    for (let j = 0; j < row.length; j++) {
      const sum = f.add(a.t[i][i], b.t[j][j])
      if (isNegligible(real, f.abs(sum), real.add(f.abs(a.t[i][i]), f.abs(b.t[j][j])), 4)) return undefined
      row[j] = f.div(row[j], sum)
      f.addMultiple(row, f.neg(row[j]), strictlyUpper[j], j + 1)
    }
  }
  return restore(f, a.basis, y, b.basis)
}
