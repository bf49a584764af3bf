import { itemAt } from '../lists.js'
import { type Field, isNegligible, type Pair, phase, type Rows } from './field.js'
import { scaleVector } from './orthogonal.js'
import { frobenius, mapRows, product, vectorOf, work } from './rows.js'
import type { Schur } from './schur.js'
import { svd } from './svd.js'

/** Couplings this far above round-off, between equal eigenvalues, mean a Jordan block. */
const DEFECT_SLACK = 1e4

type Pairs<R> = Field<Pair<R>, R>

/** Gives a vector unit length, and makes its largest entry real. */
export function normalize<T, R>(f: Field<T, R>, x: T[]): T[] {
  const sizes = vectorOf(x.length, (i) => f.abs(x[i]))
  const largest = x[sizes.reduce((best, size, i) => (f.real.less(itemAt(sizes, best), size) ? i : best), 0)]
  const turn = f.real.isZero(f.im(largest)) ? f.one : f.conj(phase(f, largest))
  scaleVector(f, x, f.div(turn, f.fromReal(f.real.norm(sizes, 0))))
  return x
}

/** The product of two complex matrices as one of real ones, which is quicker than arithmetic on pairs. */
export function pairProduct<R>({ real }: Pairs<R>, a: Rows<Pair<R>>, b: Rows<Pair<R>>): Rows<Pair<R>> {
  const width = b[0].length
  const parts = (rows: Rows<Pair<R>>): Rows<R>[] =>
    rows.map((row) => [vectorOf(row.length, (j) => row[j].re), vectorOf(row.length, (j) => row[j].im)])
  const rows = product(
    real,
    parts(a).flat(),
    parts(b).map(([re, im]) => re.concat(im)),
  )
  return a.map((_, i) => {
    const [byRe, byIm] = [rows[2 * i], rows[2 * i + 1]]
    return b[0].map((_, j) => ({
      re: real.sub(byRe[j], byIm[width + j]),
      im: real.add(byRe[width + j], byIm[j]),
    }))
  })
}

/**
 * The eigenvector for each of some diagonal entries of a triangular Schur form, by back substitution. Undefined
 * where a repeated eigenvalue has no further eigenvector.
 */
export function eigenvectorsOf<R>(
  f: Pairs<R>,
  { t, basis }: Schur<Pair<R>>,
  places: number[],
): (Pair<R>[] | undefined)[] {
  const { real } = f
  const norm = frobenius(f, t)
  // Real and imaginary parts lie apart, so that the inner loops allocate nothing.
  const aboveRe = t.map((_, j) => vectorOf(j, (i) => t[i][j].re))
  const aboveIm = t.map((_, j) => vectorOf(j, (i) => t[i][j].im))
  const solutions = places.map((k) => {
    work(f, 4 * k * k)
    const [re, im] = [aboveRe[k].slice(), aboveIm[k].slice()]
    const x = t.map((_, i) => (i === k ? f.one : f.zero))
    let size = real.one
    for (let i = k - 1; i >= 0; i--) {
      const coupling = { re: itemAt(re, i), im: itemAt(im, i) }
      const gap = f.sub(t[k][k], t[i][i])
      const scale = real.mul(norm, size)
      // Between eigenvalues that round-off alone separates, a coupling of the same size is round-off too.
      if (isNegligible(real, f.abs(gap), norm, 8) && isNegligible(real, f.abs(coupling), scale, 8)) continue
      if (isNegligible(real, f.abs(gap), f.abs(t[k][k]), 8)) {
        if (isNegligible(real, f.abs(coupling), scale, DEFECT_SLACK)) continue
        return undefined
      }
      x[i] = f.div(coupling, gap)
      size = real.hypot(size, f.abs(x[i]))
      real.addMultiple(re, x[i].re, aboveRe[i], 0)
      real.addMultiple(re, real.neg(x[i].im), aboveIm[i], 0)
      real.addMultiple(im, x[i].re, aboveIm[i], 0)
      real.addMultiple(im, x[i].im, aboveRe[i], 0)
    }
    return x
  })
  const vectors = pairProduct(
    f,
    solutions.map((x, k) => x ?? t[k]),
    basis,
  )
  return solutions.map((x, k) => x && vectors[k])
}

/** An orthonormal basis of the eigenvectors for a value that occurs `multiplicity` times: the null space of A - value. */
export function eigenspace<R>(
  f: Pairs<R>,
  a: Rows<Pair<R>>,
  value: Pair<R>,
  multiplicity: number,
): Rows<Pair<R>> {
  const shifted = mapRows(a, (x, i, j) => (i === j ? f.sub(x, value) : x))
  const { values, right } = svd(f, shifted)
  const scale = f.real.add(values[0], f.abs(value))
  const nullity = values.filter((size) => isNegligible(f.real, size, scale, 8 * a.length)).length
  return right.slice(-Math.min(Math.max(nullity, 1), multiplicity))
}
