import type { Rows } from '../../kernels/linalg/field.js'
import { build, mapRows, product, transposed } from '../../kernels/linalg/rows.js'
import { rankOf, type Svd, svd } from '../../kernels/linalg/svd.js'
import { type Domain, normalized } from './domain.js'

/** The SVD of a user's matrix, with its numerical rank. */
export function decompose<T, R>(
  { field, read }: Domain<T, R>,
  rows: Rows<unknown>,
  withVectors: boolean,
): Svd<T, R> & { rank: number } {
  const [a, unit] = normalized(field, read(rows))
  const { values, left, right } = svd(field, a, withVectors)
  const rank = rankOf(field, values, Math.max(a.length, a[0]?.length ?? 0))
  return { values: values.map((value) => field.real.mul(value, unit)), left, right, rank }
}

/** A⁺ B, or A⁺ itself. Singular values that round-off alone could have made count as zero. */
export function pseudoSolve<T, R>(
  domain: Domain<T, R>,
  rows: Rows<unknown>,
  b?: Rows<unknown>,
): Rows<unknown> {
  const { field, read, write } = domain
  const { values, left, right, rank } = decompose(domain, rows, true)
  if (rank === 0) return build(rows[0]?.length ?? 0, b ? b[0].length : rows.length, () => write(field.zero))
  const adjointLeft = mapRows(left.slice(0, rank), field.conj)
  const scaled = mapRows(b ? product(field, adjointLeft, read(b)) : adjointLeft, (x, k) =>
    field.div(x, field.fromReal(values[k])),
  )
  return mapRows(product(field, transposed(right.slice(0, rank)), scaled), write)
}
