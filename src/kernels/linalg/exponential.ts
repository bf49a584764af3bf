import { factor, scalarsOf, solve } from './elimination.js'
import type { Field, Rows } from './field.js'
import { realSolve } from './real-systems.js'
import { frobenius, identity, mapRows, product } from './rows.js'

/** The Padé degree q at which the leading error term, at a norm of 2, is below the precision. */
function degreeFor(digits: number): number {
  let logError = Math.log10(2)
  let q = 0
  for (; logError > -digits - 1; q++) logError += Math.log10(1 / ((2 * q + 1) * (2 * q + 3)))
  return q
}

/**
 * e^A by scaling, a Padé approximant, and squaring. As Al-Mohy and Higham propose, the scaling follows
 * the norms of powers of A, so that large entries far from the diagonal do not cause needless squarings.
 */
export function exponential<T, R>(f: Field<T, R>, a: Rows<T>): Rows<T> {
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
  const quick = realSolve(denominator, odd)
  const ratio = Array.isArray(quick)
    ? (quick as Rows<T>)
    : solve(scalarsOf(f), factor(scalarsOf(f), denominator), odd)
  let result = mapRows(ratio, (entry, i, j) => f.add(f.add(entry, entry), i === j ? f.one : f.zero))
  for (let k = 0; k < squarings; k++) result = times(result, result)
  return result
}
