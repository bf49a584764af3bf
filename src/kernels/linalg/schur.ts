import { itemAt } from '../lists.js'
import { type Field, isNegligible, type Pair, type RealField, type Rows } from './field.js'
import { MAX_STEPS, notConverged } from './hermitian.js'
import { accumulate, type Reflector, realRotationOf, reflect, reflectorOf, rotationOf } from './orthogonal.js'
import { frobenius, mapRows, transposed, work } from './rows.js'
import { mixColumns } from './svd.js'

/** A = U T U*, where `basis` lists the columns of the unitary U. They are empty where U is not wanted. */
export interface Schur<T> {
  t: Rows<T>
  basis: Rows<T>
}

function hessenberg<T, R>(f: Field<T, R>, a: Rows<T>, withBasis: boolean): Schur<T> {
  const order = a.length
  const columns = transposed(a)
  const reflectors: Reflector<T, R>[] = []
  for (let k = 1; k + 1 < order; k++) {
    const reflector = reflectorOf(f, columns[k - 1], k)
    reflectors.push(reflector)
    columns[k - 1].fill(f.zero, k)[k] = reflector.image
    reflect(f, reflector, columns, k)
    mixColumns(f, reflector, columns, 0)
  }
  return {
    t: transposed(columns),
    basis: withBasis ? accumulate(f, reflectors, order, order) : a.map(() => []),
  }
}

/** The similarity that turns (a, b), in rows k and k + 1, into (r, 0). Only a band near the diagonal is filled. */
function rotate<T, R>(f: Field<T, R>, { t, basis }: Schur<T>, k: number, a: T, b: T): T {
  const { c, s, r } = rotationOf(f, a, b)
  f.rotate(t[k], t[k + 1], c, s, Math.max(k - 1, 0))
  f.rotateColumns(t, k, c, f.conj(s), Math.min(k + 3, t.length))
  f.rotate(basis[k], basis[k + 1], c, f.conj(s), 0)
  return r
}

/** The same for (a, b, c) in rows k to k + 2, as two rotations that pass over the entries together. */
function rotateThree<R>(f: RealField<R>, { t, basis }: Schur<R>, k: number, a: R, b: R, c: R): void {
  const lower = realRotationOf(f, b, c)
  const upper = realRotationOf(f, a, lower.r)
  f.rotateThree(t[k], t[k + 1], t[k + 2], lower, upper, Math.max(k - 1, 0))
  f.rotateThreeColumns(t, k, lower, upper, Math.min(k + 4, t.length))
  f.rotateThree(basis[k], basis[k + 1], basis[k + 2], lower, upper, 0)
}

/** The eigenvalues of the 2 × 2 block at k are t[k + 1][k + 1] + half ± √discriminant. */
function block<T, R>(f: Field<T, R>, t: Rows<T>, k: number): { half: T; coupling: T; discriminant: T } {
  const half = f.scale(f.sub(itemAt(t[k], k), itemAt(t[k + 1], k + 1)), f.real.of(0.5))
  const coupling = f.mul(itemAt(t[k], k + 1), itemAt(t[k + 1], k))
  return { half, coupling, discriminant: f.add(f.mul(half, half), coupling) }
}

/** half ± √discriminant, with the sign that avoids cancellation. */
function fartherRoot<T, R>(f: Field<T, R>, half: T, discriminant: T): T {
  const root = f.sqrt(discriminant)
  return f.real.less(f.re(f.mul(f.conj(half), root)), f.real.zero) ? f.sub(half, root) : f.add(half, root)
}

/** Makes the 2 × 2 block at k triangular, by rotating an eigenvector onto its first axis. */
function splitBlock<T, R>(f: Field<T, R>, schur: Schur<T>, k: number): void {
  const { half, discriminant } = block(f, schur.t, k)
  rotate(f, schur, k, fartherRoot(f, half, discriminant), itemAt(schur.t[k + 1], k))
  schur.t[k + 1].fill(f.zero, k, k + 1)
}

type Step = (first: number, last: number, isStuck: boolean) => void

/** Deflates from the bottom up. `finishPair` deals with an isolated 2 × 2 block. */
function iterate<T, R>(f: Field<T, R>, { t }: Schur<T>, step: Step, finishPair: (k: number) => void): void {
  const { real } = f
  const norm = frobenius(f, t)
  for (let last = t.length - 1, steps = 0; last > 0; ) {
    let first = last
    for (; first > 0; first--) {
      const beside = real.add(f.abs(t[first - 1][first - 1]), f.abs(t[first][first]))
      // Small eigenvalues keep their accuracy under the local test. The global one ends a slow case.
      if (
        isNegligible(real, f.abs(t[first][first - 1]), real.isZero(beside) || steps > 30 ? norm : beside, 0.5)
      )
        break
    }
    if (first > 0) t[first][first - 1] = f.zero
    if (last - first < 2) {
      if (first < last) finishPair(first)
      last = first - 1
      steps = 0
    } else {
      if (++steps > MAX_STEPS) throw notConverged()
      work(f, 24 * (last - first) * t.length)
      step(first, last, steps % 10 === 0)
    }
  }
}

/** Breaks the cycles that the usual shifts fall into on matrices such as permutations. */
function exceptionalShift<T, R>(f: Field<T, R>, t: Rows<T>, last: number): T {
  const size = f.real.add(f.abs(t[last][last - 1]), f.abs(t[last - 1][last - 2]))
  return f.add(t[last][last], f.scale(f.fromReal(size), f.real.of(0.75)))
}

/** The triangular Schur form of a complex matrix of norm near 1: Hessenberg QR with Wilkinson's shift. Backward stable. */
export function complexSchur<R>(f: Field<Pair<R>, R>, a: Rows<Pair<R>>, withBasis: boolean): Schur<Pair<R>> {
  const schur = hessenberg(f, a, withBasis)
  const { t } = schur
  const step: Step = (first, last, isStuck) => {
    const { half, coupling, discriminant } = block(f, t, last - 1)
    const far = fartherRoot(f, half, discriminant)
    const shift = isStuck
      ? exceptionalShift(f, t, last)
      : f.sub(t[last][last], f.isZero(far) ? far : f.div(coupling, far))
    rotate(f, schur, first, f.sub(t[first][first], shift), t[first + 1][first])
    for (let k = first + 1; k < last; k++) {
      rotate(f, schur, k, t[k][k - 1], t[k + 1][k - 1])
      t[k + 1][k - 1] = f.zero
    }
  }
  iterate(f, schur, step, (k) => splitBlock(f, schur, k))
  return schur
}

/** The real Schur form, with a 2 × 2 block for each complex pair: Francis's double shift. Backward stable. */
export function realSchur<R>(f: RealField<R>, a: Rows<R>, withBasis = true): Schur<R> {
  const { add, sub, mul, div, zero } = f
  const schur = hessenberg(f, a, withBasis)
  const { t } = schur
  const step: Step = (first, last, isStuck) => {
    // The first column of (T - p)(T - q) - coupling, where p, q and coupling define the two shifts.
    const odd = isStuck ? exceptionalShift(f, t, last) : undefined
    const [p, q] = [odd ?? t[last - 1][last - 1], odd ?? t[last][last]].map((shift) =>
      sub(t[first][first], shift),
    )
    const coupling =
      odd === undefined ? block(f, t, last - 1).coupling : f.neg(mul(t[last][last - 1], t[last][last - 1]))
    const below = t[first + 1][first]
    const x = add(div(sub(mul(p, q), coupling), below), t[first][first + 1])
    const y = add(add(p, q), sub(t[first + 1][first + 1], t[first][first]))
    rotateThree(f, schur, first, x, y, t[first + 2][first + 1])
    for (let k = first; k + 2 < last; k++) {
      rotateThree(f, schur, k + 1, t[k + 1][k], t[k + 2][k], t[k + 3][k])
      t[k + 2][k] = t[k + 3][k] = zero
    }
    rotate(f, schur, last - 1, t[last - 1][last - 2], t[last][last - 2])
    t[last][last - 2] = zero
  }
  iterate(f, schur, step, (k) => {
    if (!f.less(block(f, t, k).discriminant, zero)) splitBlock(f, schur, k)
    // What round-off has made of a repeated real eigenvalue is no complex pair.
    else if (isNegligible(f, t[k + 1][k], f.abs(t[k][k]), 8 * t.length)) t[k + 1][k] = zero
  })
  return schur
}

/** The triangular form that a real Schur form stands for. Its conjugate eigenvalues are exactly conjugate. */
export function triangularize<R>(f: Field<Pair<R>, R>, real: Schur<R>): Schur<Pair<R>> {
  const schur = { t: mapRows(real.t, f.fromReal), basis: mapRows(real.basis, f.fromReal) }
  const { t } = schur
  for (let k = 0; k + 1 < t.length; k++) {
    if (f.isZero(t[k + 1][k])) continue
    const { half, discriminant } = block(f, t, k)
    const value = f.add(t[k + 1][k + 1], fartherRoot(f, half, discriminant))
    splitBlock(f, schur, k)
    t[k][k] = value
    t[k + 1][k + 1] = f.conj(value)
  }
  return schur
}
