/**
 * Inverses and determinants of order 2 to 4, as used for transforms, from cofactors in pairs of doubles. They are what
 * `balls.ts` gives, in a fraction of the time: no pivots are sought, and one bound serves each whole sum.
 */
import { blankTable } from '../dense/number-rows.js'
import { productError, sumError } from '../real/double-double.js'
import type { Rows } from './field.js'

/** Bounds the error of a cofactor or the determinant, relative to the sum of the sizes of its terms. */
const ERROR = 2 ** -98

const entries = /* @__PURE__ */ new Float64Array(16)
/** Each sum takes three cells: its high part, its low part, and the sum of the sizes of its terms. */
const sums = /* @__PURE__ */ new Float64Array(3 * 49)
const COFACTORS = 3 * 32
const DETERMINANT = 3 * 48

/** The place of the 2 × 2 minor in columns p < q of the upper or the lower two rows. */
const minorAt = (half: number, p: number, q: number): number => 3 * (16 * half + 4 * p + q)

function setMinor(at: number, a: number, b: number, c: number, d: number): void {
  const main = a * d
  const cross = b * c
  const high = main - cross
  sums[at] = high
  sums[at + 1] = sumError(main, -cross, high) + (productError(a, d, main) - productError(b, c, cross))
  sums[at + 2] = Math.abs(main) + Math.abs(cross)
}

/** Sets a sum to x, y and z times those at p, q and r. */
function setCombination(at: number, x: number, p: number, y: number, q: number, z: number, r: number): void {
  const first = x * sums[p]
  const second = y * sums[q]
  const third = z * sums[r]
  const partial = first + second
  const high = partial + third
  sums[at + 1] =
    sumError(first, second, partial) +
    sumError(partial, third, high) +
    (productError(x, sums[p], first) + productError(y, sums[q], second) + productError(z, sums[r], third)) +
    (x * sums[p + 1] + y * sums[q + 1] + z * sums[r + 1])
  sums[at + 2] = Math.abs(x) * sums[p + 2] + Math.abs(y) * sums[q + 2] + Math.abs(z) * sums[r + 2]
  sums[at] = high
}

/** False unless the entries are numbers whose products of four stay well in range. */
function load(a: Rows<number>): boolean {
  for (let i = 0; i < a.length; i++)
    for (let j = 0; j < a.length; j++) {
      const size = Math.abs(a[i][j])
      if (!(size < 1e30 && (size > 1e-30 || size === 0))) return false
      entries[4 * i + j] = a[i][j]
    }
  return true
}

const cofactorAt = (i: number, j: number): number => COFACTORS + 3 * (4 * i + j)

function expandTwo(): void {
  for (let i = 0; i < 2; i++)
    for (let j = 0; j < 2; j++)
      setMinor(cofactorAt(i, j), entries[4 * (1 - i) + 1 - j], 0, 0, i === j ? 1 : -1)
  setMinor(DETERMINANT, entries[0], entries[1], entries[4], entries[5])
}

/** Taking rows and columns in cyclic order gives each minor its sign. The determinant needs the first row only. */
function expandThree(rows: number): void {
  for (let i = 0; i < rows; i++)
    for (let j = 0, upper = 4 * ((i + 1) % 3), lower = 4 * ((i + 2) % 3); j < 3; j++) {
      const p = (j + 1) % 3
      const q = (j + 2) % 3
      setMinor(
        cofactorAt(i, j),
        entries[upper + p],
        entries[upper + q],
        entries[lower + p],
        entries[lower + q],
      )
    }
  setCombination(DETERMINANT, entries[0], COFACTORS, entries[1], COFACTORS + 3, entries[2], COFACTORS + 6)
}

function expandFour(): void {
  for (let half = 0, row = 0; half < 2; half++, row += 8)
    for (let p = 0; p < 3; p++)
      for (let q = p + 1; q < 4; q++)
        setMinor(
          minorAt(half, p, q),
          entries[row + p],
          entries[row + q],
          entries[row + 4 + p],
          entries[row + 4 + q],
        )
  // Without row i, its partner in the same half remains, and is multiplied into the minors of the other half.
  for (let i = 0; i < 4; i++)
    for (let j = 0, row = 4 * (i ^ 1), half = 1 - (i >> 1); j < 4; j++) {
      const p = j < 1 ? 1 : 0
      const q = j < 2 ? 2 : 1
      const r = j < 3 ? 3 : 2
      const sign = (i + j) & 1 ? -1 : 1
      setCombination(
        cofactorAt(i, j),
        sign * entries[row + p],
        minorAt(half, q, r),
        -sign * entries[row + q],
        minorAt(half, p, r),
        sign * entries[row + r],
        minorAt(half, p, q),
      )
    }
  setCombination(DETERMINANT, entries[0], COFACTORS, entries[1], COFACTORS + 3, entries[2], COFACTORS + 6)
  setCombination(DETERMINANT, 1, DETERMINANT, entries[3], COFACTORS + 9, 0, DETERMINANT)
}

/** Sets the determinant, and at least the given number of rows of cofactors. False for a matrix that is not served. */
function expand(a: Rows<number>, rows: number): boolean {
  if (a.length < 2 || a.length > 4 || !load(a)) return false
  if (a.length === 2) expandTwo()
  else if (a.length === 3) expandThree(rows)
  else expandFour()
  return true
}

/** Undefined unless it is proved to be the nearest double, and is not zero. */
export function determinantByCofactors(a: Rows<number>): number | undefined {
  if (!expand(a, 1)) return undefined
  const doubt = ERROR * sums[DETERMINANT + 2]
  const value = sums[DETERMINANT] + (sums[DETERMINANT + 1] + doubt)
  return value !== 0 && value === sums[DETERMINANT] + (sums[DETERMINANT + 1] - doubt) ? value : undefined
}

/** Undefined unless every entry is proved to be the nearest double. */
export function invertByCofactors(a: Rows<number>): Rows<number> | undefined {
  const order = a.length
  if (!expand(a, order)) return undefined
  const high = sums[DETERMINANT] + sums[DETERMINANT + 1]
  const low = sumError(sums[DETERMINANT], sums[DETERMINANT + 1], high)
  const cancellation = sums[DETERMINANT + 2] / Math.abs(high)
  if (!(cancellation < 1e9)) return undefined
  let isWhole: boolean | undefined
  const reciprocal = 1 / high
  const inverse = blankTable(order, order)
  for (let i = 0; i < order; i++)
    for (let j = 0; j < order; j++) {
      const at = cofactorAt(i, j)
      const quotient = (sums[at] + sums[at + 1]) * reciprocal
      const product = quotient * high
      const rest =
        (sums[at] - product + sums[at + 1] - productError(quotient, high, product) - quotient * low) *
        reciprocal
      const doubt = ERROR * (sums[at + 2] * Math.abs(reciprocal) + Math.abs(quotient) * cancellation)
      const entry = quotient + (rest + doubt)
      if (entry === quotient + (rest - doubt)) inverse[j][i] = entry + 0
      else {
        // Small whole numbers make no errors, so their zeros are true.
        isWhole ??= a.every((row) => row.every(Number.isInteger))
        if (!(isWhole && quotient === 0 && sums[at + 2] < 2 ** 53)) return undefined
        inverse[j][i] = 0
      }
    }
  return inverse
}
