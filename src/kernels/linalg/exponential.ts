import { blockedSolve } from '../dense/solve.js'
import { balance, isolatingOrder, unbalance } from './balance.js'
import { factor, scalarsOf, solve } from './elimination.js'
import type { Field, Rows } from './field.js'
import { frobenius, identity, mapRows, product } from './rows.js'

/** The Padé degree q at which the leading error term, at a norm of 2, is below the precision. */
function degreeFor(digits: number): number {
  let logError = Math.log10(2)
  let q = 0
  for (; logError > -digits - 1; q++) logError += Math.log10(1 / ((2 * q + 1) * (2 * q + 3)))
  return q
}

/**
 * (1 + X)^(2^count). The diagonal is held both with and without its 1, and whichever has more digits leads. So a slow
 * rate survives the many squarings that a fast one asks for, and an entry that decays keeps its digits too.
 */
function squareRepeatedly<T, R>(f: Field<T, R>, x: Rows<T>, count: number): Rows<T> {
  const { add, sub, mul, one } = f
  const excess = x.map((row, i) => row[i])
  let diagonal = excess.map((entry) => add(one, entry))
  let rest = mapRows(x, (entry, i, j) => (i === j ? f.zero : entry))
  for (let k = 0; k < count; k++) {
    const square = product(f, rest, rest)
    const [d, old] = [diagonal, rest]
    rest = mapRows(square, (entry, i, j) => (i === j ? f.zero : add(entry, mul(old[i][j], add(d[i], d[j])))))
    diagonal = d.map((entry, i) => {
      excess[i] = add(mul(excess[i], add(one, entry)), square[i][i])
      if (f.real.toNumber(f.abs(excess[i])) < 0.5) return add(one, excess[i])
      const next = add(mul(entry, entry), square[i][i])
      excess[i] = sub(next, one)
      return next
    })
  }
  return mapRows(rest, (entry, i, j) => (i === j ? diagonal[i] : entry))
}

/**
 * e^A by scaling, a Padé approximant, and squaring. As Al-Mohy and Higham propose, the scaling follows
 * the norms of powers of A, so that large entries far from the diagonal do not cause needless squarings.
 */
function scaleAndSquare<T, R>(f: Field<T, R>, a: Rows<T>): Rows<T> {
  const { real } = f
  if (a.length === 0) return []
  const times = (x: Rows<T>, y: Rows<T>): Rows<T> => product(f, x, y)
  const norm = (x: Rows<T>): number => real.toNumber(frobenius(f, x))
  const square = times(a, a)
  const fourth = times(square, square)
  const growth = Math.max(norm(fourth) ** (1 / 4), norm(times(fourth, a)) ** (1 / 5))
  const squarings = Math.max(0, Math.ceil(Math.log2((Number.isFinite(growth) ? growth : norm(a)) / 2)))
  if (!Number.isFinite(squarings)) throw new RangeError('The matrix is too large for expm')
  const shrink = real.div(real.one, real.of(2 ** squarings))
  const x = mapRows(a, (entry) => f.scale(entry, shrink))
  const xSquared = times(x, x)

  const q = degreeFor(real.digits)
  const coefficients = [real.one]
  for (let k = 0; k < q; k++)
    coefficients.push(real.div(real.mul(coefficients[k], real.of(q - k)), real.of((2 * q - k) * (k + 1))))
  const horner = (parity: number): Rows<T> =>
    coefficients
      .filter((_, k) => k % 2 === parity)
      .reduceRight(
        (sum, coefficient) =>
          mapRows(times(sum, xSquared), (entry, i, j) =>
            i === j ? f.add(entry, f.fromReal(coefficient)) : entry,
          ),
        mapRows(identity(f, a.length), () => f.zero),
      )
  const even = horner(0)
  const odd = times(x, horner(1))
  const denominator = mapRows(even, (entry, i, j) => f.sub(entry, odd[i][j]))
  // (even + odd) / (even - odd) is 1 + 2 odd / (even - odd), which keeps the digits of a small A.
  const quick = blockedSolve(denominator, odd)
  const ratio = quick ? (quick.x as Rows<T>) : solve(scalarsOf(f), factor(scalarsOf(f), denominator), odd)
  return squareRepeatedly(
    f,
    mapRows(ratio, (entry) => f.add(entry, entry)),
    squarings,
  )
}

/** e^A, where A is overwritten. Balancing comes first, and a triangular matrix is made an upper one, which no pivot upsets. */
export function exponential<T, R>(f: Field<T, R>, a: Rows<T>): Rows<T> {
  const scales = balance(f, a)
  const order = isolatingOrder(f, a)
  const power = scaleAndSquare(
    f,
    mapRows(a, (_, i, j) => a[order[i]][order[j]]),
  )
  const places = order.map((_, i) => order.indexOf(i))
  return unbalance(
    f,
    mapRows(a, (_, i, j) => power[places[i]][places[j]]),
    scales,
  )
}
