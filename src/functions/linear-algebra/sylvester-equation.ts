import { DimensionError } from '../../core/errors.js'
import type { Rows } from '../../kernels/linalg/field.js'
import { mapRows } from '../../kernels/linalg/rows.js'
import { sylvester } from '../../kernels/linalg/triangular-functions.js'
import { type Domain, normalized, toPairs, triangularSchur, writePairs } from './domain.js'

/** X with A X + X B = C. */
export function solveSylvester<T, R>(
  domain: Domain<T, R>,
  a: Rows<T>,
  b: Rows<T>,
  c: Rows<T>,
): Rows<unknown> {
  const { field, pairs } = domain
  const size = [c.length, c[0]?.length ?? 0]
  if (size[0] !== a.length || size[1] !== b.length) throw new DimensionError(size, [a.length, b.length])
  const [left, right] = [a, b].map((matrix) => {
    const [scaled, unit] = normalized(field, matrix)
    const { t, basis } = triangularSchur(domain, scaled)
    return { t: mapRows(t, (z) => pairs.scale(z, unit)), basis }
  })
  const x = sylvester(pairs, left, right, toPairs(field, c))
  if (!x) throw new Error('The equation cannot be solved since it is singular: A and -B share an eigenvalue')
  return writePairs(domain, x, domain.isReal)
}
