import { balance } from '../../kernels/linalg/balance.js'
import { eigenvectorsOf, normalize, pairProduct } from '../../kernels/linalg/eigenvectors.js'
import { isNegligible, type Pair, type Rows } from '../../kernels/linalg/field.js'
import { hermitianEigen } from '../../kernels/linalg/hermitian.js'
import { frobenius, isHermitian, mapRows, transposed, vectorOf } from '../../kernels/linalg/rows.js'
import { type Domain, normalized, toPairs, triangularSchur } from './domain.js'

export interface Eigenpair<R> {
  size: R
  value: unknown
  vector: unknown[] | undefined
}

function hermitianPairs<T, R>(
  { field, write, writeReal }: Domain<T, R>,
  a: Rows<T>,
  unit: R,
  withVectors: boolean,
): Eigenpair<R>[] {
  const { values, vectors } = hermitianEigen(field, a, withVectors)
  return values.map((value, k) => {
    // The sign is free, so the first entry is made positive.
    const vector = vectors[k]
    const flip = vector && field.real.less(field.re(vector[0]), field.real.zero)
    return {
      size: field.real.abs(value),
      value: writeReal(field.real.mul(value, unit)),
      vector: vector && vectorOf(vector.length, (i) => write(flip ? field.neg(vector[i]) : vector[i])),
    }
  })
}

function generalPairs<T, R>(
  domain: Domain<T, R>,
  a: Rows<T>,
  unit: R,
  withVectors: boolean,
  isBalanced: boolean,
): Eigenpair<R>[] {
  const { field, pairs, isReal, writeComplex, writePair, writeReal } = domain
  const { real } = field
  const balanced = mapRows(a, (x) => x)
  const scales = isBalanced ? balance(field, balanced) : a.map(() => real.one)
  const schur = triangularSchur(domain, balanced, withVectors)
  const values = schur.t.map((row, k) => row[k])
  // The second of a conjugate pair, which lies below the axis, takes its vector from the first.
  const isSecond = (k: number): boolean => isReal && real.less(values[k].im, real.zero)
  const places = withVectors ? [...values.keys()].filter((k) => !isSecond(k)) : []
  const isScaled = scales.some((scale) => real.toNumber(scale) !== 1)
  const found = (withVectors ? eigenvectorsOf(pairs, schur, places) : []).map(
    (x) => x && normalize(pairs, isScaled ? x.map((z, i) => pairs.scale(z, scales[i])) : x),
  )
  // Balancing helps the eigenvalues, but now and then spoils the vectors of the matrix itself.
  if (withVectors && isScaled) {
    const images = pairProduct(
      pairs,
      found.map((x) => x ?? values),
      transposed(toPairs(field, a)),
    )
    const norm = frobenius(field, a)
    const isAccurate = (x: Pair<R>[] | undefined, k: number): boolean =>
      !x ||
      isNegligible(
        real,
        pairs.norm(
          images[k].map((entry, i) => pairs.sub(entry, pairs.mul(values[places[k]], x[i]))),
          0,
        ),
        norm,
        2 * a.length,
      )
    if (!found.every(isAccurate)) return generalPairs(domain, a, unit, withVectors, false)
  }
  const vectorAt = (k: number): Pair<R>[] | undefined =>
    isSecond(k) ? vectorAt(k - 1)?.map(pairs.conj) : found[places.indexOf(k)]
  return values.map((value, k) => ({
    size: pairs.abs(value),
    value: (isReal ? writePair : writeComplex)(pairs.scale(value, unit)),
    vector: vectorAt(k)?.map((z) => (isReal && real.isZero(value.im) ? writeReal(z.re) : writePair(z))),
  }))
}

/** The eigenvalues by ascending modulus, with unit eigenvectors. */
export function eigenpairs<T, R>(
  domain: Domain<T, R>,
  rows: Rows<unknown>,
  withVectors: boolean,
): Eigenpair<R>[] {
  const { field } = domain
  const [a, unit] = normalized(field, domain.read(rows))
  const found = isHermitian(field, a)
    ? hermitianPairs(domain, a, unit, withVectors)
    : generalPairs(domain, a, unit, withVectors, true)
  return found.sort((x, y) => +field.real.less(y.size, x.size) - +field.real.less(x.size, y.size))
}
