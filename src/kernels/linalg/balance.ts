import { lastIndexWhere } from '../lists.js'
import type { Field, Rows } from './field.js'
import { mapRows, vectorOf, work } from './rows.js'

/**
 * Replaces A by D⁻¹ A D, in which each row is about as long as its column, and returns D. Its entries are
 * powers of two, so doubles are not rounded. The diagonal counts, which avoids the harm that James,
 * Langou and Lowery found in balancing nearly triangular matrices.
 */
export function balance<T, R>(f: Field<T, R>, a: Rows<T>): R[] {
  const { real } = f
  const scales = vectorOf(a.length, () => real.one)
  for (let changed = true; changed; ) {
    changed = false
    work(f, 4 * a.length ** 2)
    for (let i = 0; i < a.length; i++) {
      const column = real.toNumber(
        f.norm(
          vectorOf(a.length, (k) => a[k][i]),
          0,
        ),
      )
      const row = real.toNumber(f.norm(a[i], 0))
      const factor = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2)
      if (!(column * factor + row / factor < 0.95 * (column + row))) continue
      const [up, down] = [real.of(factor), real.div(real.one, real.of(factor))]
      for (let k = 0; k < a.length; k++) {
        if (k === i) continue
        a[k][i] = f.scale(a[k][i], up)
        a[i][k] = f.scale(a[i][k], down)
      }
      scales[i] = real.mul(scales[i], up)
      changed = true
    }
  }
  return scales
}

/** Rows whose lengths differ by more than this would lose digits to an error that is relative to the longest. */
const GRADED = 100

const rowLengths = <T, R>(f: Field<T, R>, a: Rows<T>): number[] =>
  a.map((row) => f.real.toNumber(f.norm(row, 0)))

export function isGraded<T, R>(f: Field<T, R>, a: Rows<T>): boolean {
  const lengths = rowLengths(f, a)
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0)
  return lengths.some((length) => length > 0 && length * GRADED < longest)
}

/**
 * An order of rows and columns that makes A as nearly upper triangular as moving single ones can, so that the eigenvalues
 * which they hold are never rounded. Graded rows between them go from long to short, the way that QR steps keep digits.
 */
export function isolatingOrder<T, R>(f: Field<T, R>, a: Rows<T>): number[] {
  const [top, bottom, middle]: number[][] = [[], [], [...a.keys()]]
  for (;;) {
    work(f, middle.length ** 2)
    const column = middle.findIndex((j) => middle.every((i) => i === j || f.isZero(a[i][j])))
    const row =
      column >= 0 ? -1 : lastIndexWhere(middle, (i) => middle.every((j) => i === j || f.isZero(a[i][j])))
    if (column >= 0) top.push(...middle.splice(column, 1))
    else if (row >= 0) bottom.unshift(...middle.splice(row, 1))
    else break
  }
  if (isGraded(f, a)) {
    const lengths = rowLengths(f, a)
    middle.sort((i, j) => lengths[j] - lengths[i])
  }
  return [...top, ...middle, ...bottom]
}

/** D X D⁻¹, which carries a function of the balanced matrix back to the given one. */
export const unbalance = <T, R>(f: Field<T, R>, x: Rows<T>, scales: R[]): Rows<T> =>
  mapRows(x, (entry, i, j) => (f.isZero(entry) ? entry : f.scale(entry, f.real.div(scales[i], scales[j]))))
