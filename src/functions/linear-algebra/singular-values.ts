import type { Rows } from '../../kernels/linalg/field.js'
import { leastSquares, realLeastSquares } from '../../kernels/linalg/least-squares.js'
import { isNumbers } from '../../kernels/linalg/real-systems.js'
import { mapRows } from '../../kernels/linalg/rows.js'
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
  if (!rows[0]?.length) return []
  const [a, targets] = [read(rows), b && read(b)]
  if (isNumbers(a) && (!targets || isNumbers(targets)))
    return mapRows(realLeastSquares(a, targets), (x) => x + 0)
  return mapRows(leastSquares(field, a, targets), write)
}
