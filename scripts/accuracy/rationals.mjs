// Textbook linear algebra on exact fractions, which shares no code with the library.
import Fraction from 'fraction.js'

export const matrixOf = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)))
export const transpose = (a) => matrixOf(a[0].length, a.length, (i, j) => a[j][i])
export const identity = (order) => matrixOf(order, order, (i, j) => +(i === j))

function exactly(x) {
  let [whole, denominator] = [x, 1n]
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n
  return new Fraction(BigInt(whole), denominator)
}

export const toFractions = (a) => a.map((row) => row.map(exactly))

/** The engine rounds decimal text correctly. The last digit keeps an inexact quotient off a tie. */
export function nearest({ s, n, d }) {
  const places = 120 + String(d).length
  const scaled = n * BigInt(`1${'0'.repeat(places)}`)
  return Number(s) * Number(`${scaled / d}${scaled % d ? 1 : 0}e-${places + 1}`)
}

export const times = (a, b) =>
  matrixOf(a.length, b[0].length, (i, j) =>
    a[i].reduce((sum, x, k) => sum.add(x.mul(b[k][j])), new Fraction(0)),
  )

/** The rows that are not zero in the reduced echelon form, their pivots' columns, and the product of the pivots. */
function reduce(a, width = a[0].length) {
  const [rows, pivots] = [a.slice(), []]
  let volume = new Fraction(1)
  for (let j = 0; j < width; j++) {
    const k = pivots.length
    const from = rows.findIndex((row, i) => i >= k && row[j].n !== 0n)
    if (from < 0) continue
    const pivot = rows[from][j]
    const top = rows[from].map((x) => x.div(pivot))
    volume = volume.mul(from === k ? pivot : pivot.neg())
    rows[from] = rows[k]
    for (const [i, row] of rows.entries())
      rows[i] = i === k ? top : row.map((x, l) => x.sub(row[j].mul(top[l])))
    pivots.push(j)
  }
  return { rows: rows.slice(0, pivots.length), pivots, volume }
}

export const rank = (a) => reduce(a).pivots.length

export function determinant(a) {
  const { pivots, volume } = reduce(a)
  return pivots.length < a.length ? new Fraction(0) : volume
}

/** Undefined for a singular matrix. */
export function solve(a, b) {
  const { rows } = reduce(
    a.map((row, i) => [...row, ...b[i]]),
    a.length,
  )
  return rows.length < a.length ? undefined : rows.map((row) => row.slice(a.length))
}

/** A⁺ B, from the factorization of A into its pivot columns and its echelon rows. */
export function leastSquares(a, b) {
  const { rows, pivots } = reduce(a)
  if (rows.length === 0) return times(transpose(a), b)
  const across = pivots.map((j) => a.map((row) => row[j]))
  return times(transpose(rows), solve(times(times(across, a), transpose(rows)), times(across, b)))
}
