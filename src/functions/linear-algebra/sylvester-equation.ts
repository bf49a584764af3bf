import { DimensionError } from '../../core/errors.js'
import { balance } from '../../kernels/linalg/balance.js'
import { SMALL_ORDER } from '../../kernels/linalg/balls.js'
import { isShort } from '../../kernels/linalg/exact.js'
import { isNegligible, type Rows } from '../../kernels/linalg/field.js'
import { isNumbers, realSolve } from '../../kernels/linalg/real-systems.js'
import { build, frobenius, mapRows, product } from '../../kernels/linalg/rows.js'
import { sylvester } from '../../kernels/linalg/triangular-functions.js'
import { type Domain, normalized, toPairs, triangularSchur, writePairs } from './domain.js'

const singular = (): Error =>
  new Error('The equation cannot be solved since it is singular: A and -B share an eigenvalue')

/** As one linear system in the entries of X, which for few of them gives the nearest doubles and a sure verdict. */
function solveEntrywise(a: Rows<number>, b: Rows<number>, c: Rows<number>): Rows<number> {
  const [height, width] = [a.length, b.length]
  const system = build(height * width, height * width, (equation, unknown) => {
    const [i, j, k, l] = [equation, unknown].flatMap((place) => [Math.floor(place / width), place % width])
    return (j === l ? a[i][k] : 0) + (i === k ? b[l][j] : 0)
  })
  const x = realSolve(
    system,
    c.flat().map((entry) => [entry]),
  )
  if (!Array.isArray(x)) throw singular()
  return build(height, width, (i, j) => x[i * width + j][0])
}

/** X with A X + X B = C. A and B are overwritten. */
export function solveSylvester<T, R>(
  domain: Domain<T, R>,
  a: Rows<T>,
  b: Rows<T>,
  c: Rows<T>,
): Rows<unknown> {
  const { field, pairs } = domain
  const { real } = field
  const size = [c.length, c[0]?.length ?? 0]
  if (size[0] !== a.length || size[1] !== b.length) throw new DimensionError(size, [a.length, b.length])
  if (a.length * b.length <= SMALL_ORDER && isShort(a) && isShort(b) && isNumbers(c))
    return solveEntrywise(a, b, c)

  const [rowScales, columnScales] = [balance(field, a), balance(field, b)]
  const target = mapRows(c, (x, i, j) => field.scale(x, real.div(columnScales[j], rowScales[i])))
  const [left, right] = [a, b].map((matrix) => {
    const [scaled, unit] = normalized(field, matrix)
    const { t, basis } = triangularSchur(domain, scaled)
    return { t: mapRows(t, (z) => pairs.scale(z, unit)), basis }
  })
  const x = sylvester(pairs, left, right, toPairs(field, target))
  if (!x) throw singular()
  // Round-off parts a shared eigenvalue, and then X is so large that C is lost in the rounding of A X and X B.
  const sizes = mapRows(x, pairs.abs)
  const [before, after] = [
    product(real, mapRows(a, field.abs), sizes),
    product(real, sizes, mapRows(b, field.abs)),
  ]
  const terms = real.add(frobenius(real, before), frobenius(real, after))
  if (!real.isZero(terms) && isNegligible(real, frobenius(field, target), terms, 100)) throw singular()
  const unscaled = mapRows(x, (z, i, j) => pairs.scale(z, real.div(rowScales[i], columnScales[j])))
  return writePairs(domain, unscaled, domain.isReal)
}
