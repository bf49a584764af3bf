import { balance, isGraded } from '../../kernels/linalg/balance.js'
import { exactEigenvalues } from '../../kernels/linalg/characteristic.js'
import { eigenspace, eigenvectorsOf, normalize, pairProduct } from '../../kernels/linalg/eigenvectors.js'
import { type Field, isNegligible, type Pair, type Rows } from '../../kernels/linalg/field.js'
import { hermitianEigen } from '../../kernels/linalg/hermitian.js'
import { frobenius, isHermitian, mapRows, transposed, vectorOf } from '../../kernels/linalg/rows.js'
import type { Schur } from '../../kernels/linalg/schur.js'
import { type Domain, normalized, toPairs, triangularSchur } from './domain.js'

export interface Eigenpair<R> {
  size: R
  value: unknown
  vector: unknown[] | undefined
}

type Vectors<R> = (Pair<R>[] | undefined)[]

/** The nearest doubles, where A is a small matrix of whole numbers. */
function sharpened<T, R>({ real }: Field<T, R>, a: Rows<unknown>, values: Pair<R>[]): Pair<R>[] | undefined {
  return exactEigenvalues(a, values)?.map(({ re, im }) => ({ re: real.of(re), im: real.of(im) }))
}

/** If a Hermitian matrix is made of blocks of order 1 and 2, a real one with the same eigenvalues, and otherwise itself. */
function withRealBlocks<T, R>(field: Field<T, R>, a: Rows<T>): Rows<unknown> {
  const hasBlocks = a.every((row, i) => row.filter((x, j) => j !== i && !field.isZero(x)).length <= 1)
  if (!hasBlocks) return a
  return mapRows(a, (x, i, j) =>
    i < j ? field.re(field.mul(x, field.conj(x))) : i === j || field.isZero(x) ? field.re(x) : field.real.one,
  )
}

/**
 * The order of -x and x, as in mathjs. The block of the largest entry off the diagonal decides: by the order of its own
 * diagonal or, if that is level, with the negative value first for a positive entry.
 */
function orderTies<T, R>(field: Field<T, R>, a: Rows<T>, values: R[]): number[] {
  const { real } = field
  let [largest, lean] = [real.zero, real.zero]
  for (let i = 0; i < a.length; i++) {
    for (let j = i + 1; j < a.length; j++) {
      const entry = field.re(a[i][j])
      if (!real.less(largest, real.abs(entry))) continue
      const rise = real.sub(field.re(a[j][j]), field.re(a[i][i]))
      ;[largest, lean] = [real.abs(entry), real.isZero(rise) ? entry : rise]
    }
  }
  const comesLate = (k: number): number =>
    +(!real.isZero(lean) && real.less(values[k], real.zero) === real.less(lean, real.zero))
  return [...values.keys()].sort((j, k) => comesLate(j) - comesLate(k))
}

function hermitianPairs<T, R>(
  { field, pairs, write, writeReal }: Domain<T, R>,
  a: Rows<T>,
  withVectors: boolean,
): Eigenpair<R>[] {
  const [scaled, unit] = normalized(field, a)
  const { values, vectors } = hermitianEigen(field, scaled, withVectors)
  const estimates = values.map((value) => pairs.fromReal(field.real.mul(value, unit)))
  const sharp = sharpened(field, a, estimates) ?? sharpened(field, withRealBlocks(field, a), estimates)
  const found = (sharp ?? estimates).map(({ re }) => re)
  return orderTies(field, a, found).map((k) => {
    const value = found[k]
    // The sign is free, so the first entry is made positive.
    const vector = vectors[k]
    const flip = vector && field.real.less(field.re(vector[0]), field.real.zero)
    return {
      size: field.real.abs(value),
      value: writeReal(value),
      vector: vector && vectorOf(vector.length, (i) => write(flip ? field.neg(vector[i]) : vector[i])),
    }
  })
}

/** The vector for each diagonal entry. The second of a conjugate pair, which lies below the axis, takes it from the first. */
function schurVectors<T, R>({ pairs, isReal }: Domain<T, R>, schur: Schur<Pair<R>>): Vectors<R> {
  const isSecond = (k: number): boolean => isReal && pairs.real.less(schur.t[k][k].im, pairs.real.zero)
  const places = [...schur.t.keys()].filter((k) => !isSecond(k))
  const found = eigenvectorsOf(pairs, schur, places)
  return schur.t.map((_, k) =>
    isSecond(k) ? found[places.indexOf(k - 1)]?.map(pairs.conj) : found[places.indexOf(k)],
  )
}

/**
 * Back substitution misses an eigenvector that mixes several Jordan chains, and takes a defective value that round-off
 * has split for several. There the null space decides. `values` are the best known, and `diagonal` those of the Schur form.
 */
function mendRepeated<T, R>(
  { field, pairs }: Domain<T, R>,
  a: Rows<T>,
  values: Pair<R>[],
  diagonal: Pair<R>[],
  vectors: Vectors<R>,
): void {
  const isNear = (x: Pair<R>, y: Pair<R>): boolean =>
    isNegligible(field.real, pairs.abs(pairs.sub(x, y)), pairs.abs(x), 8)
  const isMoved = values.map((value, k) => !pairs.isZero(pairs.sub(value, diagonal[k])))
  const done = new Set<number>()
  for (const [k, value] of values.entries()) {
    if (done.has(k) || (vectors[k] && !isMoved[k])) continue
    const group = [...values.keys()].filter((other) => isNear(value, values[other]))
    if (group.length < 2) continue
    const space = eigenspace(pairs, toPairs(field, a), value, group.length)
    const isSound =
      !group.some((place) => isMoved[place]) && space.length <= group.filter((place) => vectors[place]).length
    for (const [n, place] of group.entries()) {
      done.add(place)
      if (!isSound) vectors[place] = space[n]
    }
  }
}

function areEigenvectors<T, R>(
  { field, pairs }: Domain<T, R>,
  a: Rows<T>,
  values: Pair<R>[],
  vectors: Vectors<R>,
): boolean {
  const images = pairProduct(
    pairs,
    vectors.map((x) => x ?? values),
    transposed(toPairs(field, a)),
  )
  const norm = frobenius(field, a)
  return vectors.every((x, k) => {
    const residual = x ? images[k].map((entry, i) => pairs.sub(entry, pairs.mul(values[k], x[i]))) : []
    return isNegligible(field.real, pairs.norm(residual, 0), norm, 2 * a.length)
  })
}

function generalPairs<T, R>(
  domain: Domain<T, R>,
  a: Rows<T>,
  withVectors: boolean,
  isBalanced: boolean,
): Eigenpair<R>[] {
  const { field, pairs, isReal, writeComplex, writePair, writeReal } = domain
  const { real } = field
  const balanced = mapRows(a, (x) => x)
  const scales = isBalanced ? balance(field, balanced) : a.map(() => real.one)
  const [scaled, unit] = normalized(field, balanced)
  const schur = triangularSchur(domain, scaled, withVectors)
  const diagonal = schur.t.map((row, k) => row[k])
  const estimates = diagonal.map((value) => pairs.scale(value, unit))
  const exact = sharpened(field, a, estimates)
  const values = exact ?? estimates
  let vectors: Vectors<R> = []
  if (withVectors) {
    const isScaled = scales.some((scale) => real.toNumber(scale) !== 1)
    const found = schurVectors(domain, schur)
    mendRepeated(
      domain,
      scaled,
      exact?.map((z) => pairs.scale(z, real.div(real.one, unit))) ?? diagonal,
      diagonal,
      found,
    )
    vectors = found.map(
      (x) => x && normalize(pairs, isScaled ? x.map((z, i) => pairs.scale(z, scales[i])) : x),
    )
    // Balancing helps the eigenvalues, but now and then spoils the vectors of the matrix itself.
    if (isScaled && !areEigenvectors(domain, a, values, vectors)) {
      const plain = generalPairs(domain, a, true, false)
      // That serves only if the small eigenvalues have survived it.
      const sizes = values.map(pairs.abs)
      const isKept = ({ size }: Eigenpair<R>): boolean =>
        sizes.some((known) => isNegligible(real, real.sub(size, known), known, 1e6))
      if (!isGraded(field, a) || plain.every(isKept)) return plain
    }
  }
  return values.map((value, k) => ({
    size: pairs.abs(value),
    value: (isReal ? writePair : writeComplex)(value),
    vector: vectors[k]?.map((z) => (isReal && real.isZero(value.im) ? writeReal(z.re) : writeComplex(z))),
  }))
}

/** The eigenvalues by ascending modulus, with unit eigenvectors. */
export function eigenpairs<T, R>(
  domain: Domain<T, R>,
  rows: Rows<unknown>,
  withVectors: boolean,
): Eigenpair<R>[] {
  const { field } = domain
  const a = domain.read(rows)
  const found = isHermitian(field, a)
    ? hermitianPairs(domain, a, withVectors)
    : generalPairs(domain, a, withVectors, true)
  return found.sort((x, y) => +field.real.less(y.size, x.size) - +field.real.less(x.size, y.size))
}
