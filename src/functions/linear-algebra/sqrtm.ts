import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { showSize } from '../../core/errors.js'
import type { MathCollection } from '../../core/types.js'
import { isNegligible, type Pair, type Rows } from '../../kernels/linalg/field.js'
import { hermitianEigen } from '../../kernels/linalg/hermitian.js'
import { frobenius, isHermitian, mapRows } from '../../kernels/linalg/rows.js'
import type { Schur } from '../../kernels/linalg/schur.js'
import { squareRoot } from '../../kernels/linalg/triangular-functions.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import { createComplexClass } from '../../scalars/complex.js'
import { type Domain, inDomain, normalized, toPairs, triangularSchur, writePairs } from './domain.js'
import { squareRows } from './shapes.js'

/** Round-off turns a zero eigenvalue into one of about eps, whose root would be far from zero. */
function principalRoot<T, R>(domain: Domain<T, R>, rows: Rows<unknown>): Rows<unknown> {
  const { field, pairs } = domain
  const { real } = field
  const [a, unit] = normalized(field, domain.read(rows))
  const norm = frobenius(field, a)
  const isExact = a.every((row, i) => row.slice(0, i).every(field.isZero))
  const cleaned = (z: Pair<R>): Pair<R> =>
    !isExact && isNegligible(real, pairs.abs(z), norm) ? pairs.zero : z
  const { t, basis } = isHermitian(field, a) ? diagonalSchur(domain, a) : triangularSchur(domain, a)
  for (const [k, row] of t.entries()) row[k] = cleaned(row[k])
  const root = squareRoot(pairs, { t, basis })
  if (!root) throw new Error('The matrix is singular and has no square root')
  const isReal =
    domain.isReal && !t.some((row, k) => real.isZero(row[k].im) && real.less(row[k].re, real.zero))
  return writePairs(
    domain,
    mapRows(root, (z) => pairs.scale(z, real.sqrt(unit))),
    isReal,
  )
}

function diagonalSchur<T, R>({ field, pairs }: Domain<T, R>, a: Rows<T>): Schur<Pair<R>> {
  const { values, vectors } = hermitianEigen(field, a, true)
  return {
    t: mapRows(a, (_, i, j) => (i === j ? pairs.fromReal(values[i]) : pairs.zero)),
    basis: toPairs(field, vectors),
  }
}

export interface Sqrtm {
  /**
   * The principal square root of a square matrix. It is complex where the matrix has a negative eigenvalue.
   * @example sqrtm([5, 4; 4, 5]) // [[2, 1], [1, 2]]
   * @see sqrt, expm
   */
  <T extends MathCollection>(a: T): T
}

export const createSqrtm: Factory<'sqrtm', Sqrtm> = defineFunction(
  'sqrtm',
  [createComplexClass],
  (_, { registry }) =>
    signatures({
      'Array | Matrix': (x) => {
        const size = checkedSize(x)
        if (size.length > 2)
          throw new RangeError(`Matrix must be at most two dimensional (size: ${showSize(size)})`)
        const rows = squareRows(x)
        const root = inDomain(registry, [rows], (domain) => principalRoot(domain, rows))
        return like(x, size.length === 1 ? root.flat() : root)
      },
    }),
)
export const sqrtm: Sqrtm = bind(createSqrtm)
export const sqrtmDependencies: Dependencies = { createSqrtm }
