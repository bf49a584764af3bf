import { type Field, isNegligible, phase, type Rows } from './field.js'
import { identity, mapRows, work } from './rows.js'

const MAX_SWEEPS = 60

/**
 * The eigenvalues and eigenvectors of a Hermitian matrix by Jacobi's rotations, or undefined if they do not settle.
 * Several times slower than QR steps, but each value of a definite matrix keeps the digits that it has when the diagonal
 * is scaled to 1 (Demmel and Veselić, 1992).
 */
export function jacobiEigen<T, R>(
  f: Field<T, R>,
  given: Rows<T>,
  withVectors: boolean,
): { values: R[]; vectors: Rows<T> } | undefined {
  const { real } = f
  const { add, sub, mul, div, one } = real
  const a = mapRows(given, (x) => x)
  const values = a.map((row, k) => f.re(row[k]))
  const vectors = withVectors ? identity(f, a.length) : []

  function annihilate(p: number, q: number): boolean {
    const size = f.abs(a[p][q])
    if (isNegligible(real, size, mul(real.sqrt(real.abs(values[p])), real.sqrt(real.abs(values[q]))), 0.5))
      return false
    work(f, 20 * a.length)
    const half = div(sub(values[p], values[q]), real.of(2))
    const tangent = div(size, add(half, mul(phase(real, half), real.hypot(half, size))))
    const c = div(one, real.hypot(one, tangent))
    const s = f.scale(phase(f, a[p][q]), mul(tangent, c))
    f.rotate(a[p], a[q], c, s, 0)
    a[p][q] = a[q][p] = f.zero
    for (let k = 0; k < a.length; k++) {
      a[k][p] = f.conj(a[p][k])
      a[k][q] = f.conj(a[q][k])
    }
    values[p] = add(values[p], mul(tangent, size))
    values[q] = sub(values[q], mul(tangent, size))
    if (withVectors) f.rotate(vectors[p], vectors[q], c, f.conj(s), 0)
    return true
  }

  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let isSettled = true
    work(f, 10 * a.length ** 2)
    for (let p = 0; p < a.length; p++)
      for (let q = p + 1; q < a.length; q++) if (annihilate(p, q)) isSettled = false
    if (isSettled) return { values, vectors }
  }
  return undefined
}
