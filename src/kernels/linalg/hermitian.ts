import { isGraded } from './balance.js'
import { type Field, isNegligible, phase, type Rows } from './field.js'
import { jacobiEigen } from './jacobi.js'
import { accumulate, type Reflector, realRotationOf, reflectorOf, scaleVector } from './orthogonal.js'
import { transposed, vectorOf, work } from './rows.js'

/** Steps per value. Two or three are usual, and the count grows with the logarithm of the precision. */
export const MAX_STEPS = 300

export const notConverged = (): Error => new Error('The iteration did not converge')

/** Reduces A, given by columns, to tridiagonal form in place. */
function tridiagonalize<T, R>(f: Field<T, R>, columns: Rows<T>): Reflector<T, R>[] {
  const order = columns.length
  const reflectors: Reflector<T, R>[] = []
  for (let k = 1; k < order; k++) {
    const reflector = reflectorOf(f, columns[k - 1], k)
    const { v, weight } = reflector
    reflectors.push(reflector)
    if (f.real.isZero(weight)) continue
    work(f, 6 * (order - k) ** 2)
    // H A H = A - v w* - w v*
    const w = vectorOf(order, (i) => (i < k ? f.zero : f.scale(f.dot(columns[i], v, k), weight)))
    f.addMultiple(w, f.scale(f.dot(v, w, k), f.real.mul(weight, f.real.of(-0.5))), v, k)
    for (let j = k; j < order; j++) {
      f.addMultiple(columns[j], f.neg(f.conj(w[j])), v, k)
      f.addMultiple(columns[j], f.neg(f.conj(v[j])), w, k)
    }
  }
  return reflectors
}

/** Implicit QR steps with Wilkinson's shift on a real tridiagonal matrix. Leaves the eigenvalues in `d`. */
function diagonalize<T, R>(f: Field<T, R>, d: R[], e: R[], vectors: Rows<T>): void {
  const { real } = f
  const { add, sub, mul, div } = real
  const splits = (i: number): boolean =>
    isNegligible(real, e[i], add(real.abs(d[i]), real.abs(d[i + 1])), 0.5)
  for (let last = d.length - 1, steps = 0; last > 0; ) {
    if (splits(last - 1)) {
      last--
      steps = 0
      continue
    }
    if (++steps > MAX_STEPS) throw notConverged()
    let first = last - 1
    while (first > 0 && !splits(first - 1)) first--
    work(f, (last - first) * (40 + 6 * vectors.length))
    const half = div(sub(d[last - 1], d[last]), real.of(2))
    const away = add(half, mul(phase(real, half), real.hypot(half, e[last - 1])))
    let x = sub(d[first], sub(d[last], mul(e[last - 1], div(e[last - 1], away))))
    let bulge = e[first]
    for (let k = first; k < last; k++) {
      const { c, s, r } = realRotationOf(real, x, bulge)
      if (k > first) e[k - 1] = r
      const mixed = add(mul(s, sub(d[k + 1], d[k])), mul(add(c, c), e[k]))
      d[k] = add(d[k], mul(s, mixed))
      d[k + 1] = sub(d[k + 1], mul(s, mixed))
      x = sub(mul(c, mixed), e[k])
      e[k] = x
      if (k + 1 < last) {
        bulge = mul(s, e[k + 1])
        e[k + 1] = mul(c, e[k + 1])
      }
      if (vectors.length > 0) f.rotate(vectors[k], vectors[k + 1], c, f.fromReal(s), 0)
    }
  }
}

/** The eigenvalues of a Hermitian matrix, and orthonormal eigenvectors if asked. Backward stable. A graded one is left to Jacobi's method. */
export function hermitianEigen<T, R>(
  f: Field<T, R>,
  a: Rows<T>,
  withVectors: boolean,
): { values: R[]; vectors: Rows<T> } {
  const graded = isGraded(f, a) && jacobiEigen(f, a, withVectors)
  if (graded) return graded
  const order = a.length
  const columns = transposed(a)
  const reflectors = tridiagonalize(f, columns)
  const vectors = withVectors ? accumulate(f, reflectors, order, order) : []
  // A diagonal of phases makes the off-diagonal entries real.
  let turn = f.one
  for (let k = 1; k < vectors.length; k++) {
    turn = phase(f, f.mul(turn, phase(f, reflectors[k - 1].image)))
    scaleVector(f, vectors[k], turn)
  }
  const values = vectorOf(order, (k) => f.re(columns[k][k]))
  diagonalize(
    f,
    values,
    vectorOf(reflectors.length, (k) => f.abs(reflectors[k].image)),
    vectors,
  )
  return { values, vectors }
}
