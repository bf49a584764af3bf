import { balance, isGraded, unbalance } from '../../kernels/linalg/balance.js'
import { SMALL_ORDER } from '../../kernels/linalg/balls.js'
import { doubles } from '../../kernels/linalg/doubles.js'
import { pairProduct } from '../../kernels/linalg/eigenvectors.js'
import { isShort, toRatios, wholeProduct, wholeRank } from '../../kernels/linalg/exact.js'
import { isNegligible, type Pair, type Rows } from '../../kernels/linalg/field.js'
import { hermitianEigen } from '../../kernels/linalg/hermitian.js'
import { isNumbers } from '../../kernels/linalg/real-systems.js'
import { frobenius, isHermitian, mapRows, product } from '../../kernels/linalg/rows.js'
import type { Schur } from '../../kernels/linalg/schur.js'
import { squareRoot } from '../../kernels/linalg/triangular-functions.js'
import { type Domain, normalized, toPairs, triangularSchur, writePairs } from './domain.js'

const noRoot = (): Error => new Error('The matrix is singular and has no square root')

/** Angles from the negative axis within which an eigenvalue counts as lying on it: round-off, and then a Jordan block's. */
const CUT_WIDTHS = [1e-14, 0.05]

function diagonalSchur<T, R>({ field, pairs }: Domain<T, R>, a: Rows<T>): Schur<Pair<R>> {
  const { values, vectors } = hermitianEigen(field, a, true)
  return {
    t: mapRows(a, (_, i, j) => (i === j ? pairs.fromReal(values[i]) : pairs.zero)),
    basis: toPairs(field, vectors),
  }
}

/** How many eigenvalues are zero, where whole numbers can tell. Throws for a Jordan block at zero. */
function exactNullity(rows: Rows<unknown>): number | undefined {
  if (rows.length > SMALL_ORDER || !isShort(rows)) return undefined
  const { entries } = toRatios(rows)
  const rank = wholeRank(entries)
  if (rank < rows.length && wholeRank(wholeProduct(entries, entries)) < rank) throw noRoot()
  return rows.length - rank
}

/** Round-off turns a zero eigenvalue into one of about eps, whose root would be far from zero. */
function restoreZeros<T, R>(
  { field, pairs }: Domain<T, R>,
  a: Rows<T>,
  { t, basis }: Schur<Pair<R>>,
  nullity?: number,
): void {
  const { real } = field
  const sizes = t.map((row, k) => pairs.abs(row[k]))
  const ascending = [...t.keys()].sort((i, j) => real.toNumber(real.sub(sizes[i], sizes[j])))
  const [norm, graded] = [frobenius(field, a), isGraded(field, a)]
  const isRoundOff = (k: number): boolean => {
    if (!isNegligible(real, sizes[k], norm, 2 * a.length)) return false
    // Where the small entries keep their digits, a value is measured against those that its vector meets.
    const weights = basis[k].map(pairs.abs)
    const met = real.dot(
      weights,
      mapRows(a, field.abs).map((row) => real.dot(row, weights, 0)),
      0,
    )
    const isIsolated = weights.filter((weight) => !real.isZero(weight)).length === 1
    return !(graded || isIsolated) || isNegligible(real, sizes[k], met, 2 * a.length)
  }
  for (const k of nullity ? ascending.slice(0, nullity) : ascending.filter(isRoundOff)) t[k][k] = pairs.zero
}

/** Where a root of whole numbers, halves and so on lies within round-off and squares to A exactly, it is the one. */
function shortRoot(root: Rows<unknown>, a: Rows<unknown>): Rows<number> | undefined {
  if (!isNumbers(root) || !isShort(a)) return undefined
  const rounded = mapRows(root, (x) => Math.round(x * 256) / 256 + 0)
  const isNear = root.every((row, i) => row.every((x, j) => Math.abs(x - rounded[i][j]) < 1e-9))
  const isRoot =
    isNear && product(doubles, rounded, rounded).every((row, i) => row.every((x, j) => x === a[i][j]))
  return isRoot ? rounded : undefined
}

/** The principal square root, from the Schur form of the balanced matrix. It is squared again before it is returned. */
export function principalRoot<T, R>(domain: Domain<T, R>, rows: Rows<unknown>): Rows<unknown> {
  const { field, pairs } = domain
  const { real } = field
  if (rows.length === 0) return []
  const balanced = domain.read(rows)
  const nullity = exactNullity(rows)
  const isNormal = isHermitian(field, balanced)
  const scales = balance(field, balanced)
  const [a, unit] = normalized(field, balanced)
  const schur = isNormal ? diagonalSchur(domain, a) : triangularSchur(domain, a)
  restoreZeros(domain, a, schur, nullity)

  const squaresToA = (root: Rows<Pair<R>>): boolean => {
    const excess = mapRows(pairProduct(pairs, root, root), (z, i, j) =>
      pairs.sub(z, { re: field.re(a[i][j]), im: field.im(a[i][j]) }),
    )
    return real.toNumber(real.div(frobenius(pairs, excess), frobenius(field, a))) < 10 ** (-0.6 * real.digits)
  }
  for (const width of CUT_WIDTHS) {
    // Equal eigenvalues must get equal roots, also where round-off has put them on both sides of the cut.
    const isOnCut = ({ re, im }: Pair<R>): boolean => real.less(real.abs(im), real.mul(re, real.of(-width)))
    const rootOf = (z: Pair<R>): Pair<R> =>
      isOnCut(z) && real.less(z.im, real.zero) ? pairs.neg(pairs.sqrt(z)) : pairs.sqrt(z)
    const root = squareRoot(pairs, schur, rootOf)
    if (!root || !(isNormal || squaresToA(root))) continue
    const isReal = domain.isReal && !schur.t.some((row, k) => isOnCut(row[k]))
    const scaled = mapRows(unbalance(pairs, root, scales), (z) => pairs.scale(z, real.sqrt(unit)))
    const entries = writePairs(domain, scaled, isReal)
    return shortRoot(entries, rows) ?? entries
  }
  throw noRoot()
}
