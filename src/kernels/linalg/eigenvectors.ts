import { type Field, isNegligible, phase, type Rows } from './field.js'
import { scaleVector } from './orthogonal.js'
import { frobenius, transposed, vectorOf, work } from './rows.js'
import type { Schur } from './schur.js'

/** Couplings this far above round-off, between equal eigenvalues, mean a Jordan block. */
const DEFECT_SLACK = 1e4

/** Gives a vector unit length, and makes its largest entry real. */
export function normalize<T, R>(f: Field<T, R>, x: T[]): T[] {
  const largest = x.reduce((best, entry) => (f.real.less(f.abs(best), f.abs(entry)) ? entry : best))
  const turn = f.real.isZero(f.im(largest)) ? f.one : f.conj(phase(f, largest))
  scaleVector(f, x, f.div(turn, f.fromReal(f.norm(x, 0))))
  return x
}

/**
 * The eigenvector for each diagonal entry of a triangular Schur form, by back substitution. Undefined
 * where a repeated eigenvalue has no further eigenvector.
 */
export function eigenvectorsOf<T, R>(f: Field<T, R>, { t, basis }: Schur<T>): (T[] | undefined)[] {
  const { real } = f
  const norm = frobenius(f, t)
  const above: Rows<T> = transposed(t).map((column, j) => column.slice(0, j))
  return above.map((column, k) => {
    work(f, 4 * k * t.length)
    const x = column.map(f.neg)
    const vector = basis[k].slice()
    let size = real.one
    for (let i = k - 1; i >= 0; i--) {
      const gap = f.sub(t[i][i], t[k][k])
      const scale = real.mul(norm, size)
      // Between eigenvalues that round-off alone separates, a coupling of the same size is round-off too.
      if (isNegligible(real, f.abs(gap), norm, 8) && isNegligible(real, f.abs(x[i]), scale, 8)) continue
      if (isNegligible(real, f.abs(gap), f.abs(t[k][k]), 8)) {
        if (isNegligible(real, f.abs(x[i]), scale, DEFECT_SLACK)) continue
        return undefined
      }
      const entry = f.div(x[i], gap)
      size = real.hypot(size, f.abs(entry))
      f.addMultiple(x, f.neg(entry), above[i], 0)
      f.addMultiple(vector, entry, basis[i], 0)
    }
    return vectorOf(vector.length, (i) => f.div(vector[i], f.fromReal(size)))
  })
}
