import { spend } from '../budget.js'
import type { Field, Rows } from './field.js'

/** As much arithmetic as elimination needs, so that it also serves fractions, units and users' types. */
export interface Scalars<T> {
  /** Whether numbers are treated as usual, so that kernels may stand in. */
  isStandard?: boolean
  sub(x: T, y: T): T
  mul(x: T, y: T): T
  div(x: T, y: T): T
  /** log10 |x|, roughly; -Infinity only for zero. */
  logSize(x: T): number
  /** The decimal digits that x's type carries; Infinity for an exact type. */
  digits(x: T): number
}

export function scalarsOf<T, R>(f: Field<T, R>): Scalars<T> {
  return {
    sub: f.sub,
    mul: f.mul,
    div: f.div,
    logSize: (x) => Math.log10(f.real.toNumber(f.abs(x))),
    digits: () => f.real.digits,
  }
}

/** The cost of an operation on scalars of unknown type. */
const SCALAR_WORK = 200

/** L below the diagonal and U from it on, where row k of L U is row `order[k]` of A. */
export interface Factors<T> {
  lu: Rows<T>
  order: number[]
}

/**
 * Moves the largest entry of column k, from the diagonal down, onto the diagonal. Returns the row that it was in.
 * `logScale` gives the size against which the entries of a row are measured.
 */
export function pivot<T>(
  { logSize }: Scalars<T>,
  rows: Rows<T>,
  k: number,
  logScale: (row: number) => number = () => 0,
): number {
  const merit = (i: number): number => logSize(rows[i][k]) - logScale(i)
  let best = k
  for (let i = k + 1; i < rows.length; i++) if (merit(i) > merit(best)) best = i
  ;[rows[k], rows[best]] = [rows[best], rows[k]]
  spend(SCALAR_WORK * (rows.length - k) * (rows[k].length - k))
  return best
}

/** Gaussian elimination with partial pivoting, on a matrix of any shape. `isScaled` judges pivots relative to their rows. */
export function factor<T>(scalars: Scalars<T>, a: Rows<T>, isScaled = false): Factors<T> {
  const { sub, mul, div, logSize } = scalars
  const lu = a.map((row) => row.slice())
  const order = [...a.keys()]
  const logScales = a.map((row) => (isScaled ? row.reduce((most, x) => Math.max(most, logSize(x)), -1e9) : 0))
  for (let k = 0; k < Math.min(a.length, a[0].length); k++) {
    const from = pivot(scalars, lu, k, (i) => logScales[order[i]])
    ;[order[k], order[from]] = [order[from], order[k]]
    const top = lu[k]
    for (const row of lu.slice(k + 1)) {
      if (logSize(row[k]) === -Infinity) continue
      row[k] = div(row[k], top[k])
      for (let j = k + 1; j < row.length; j++) row[j] = sub(row[j], mul(row[k], top[j]))
    }
  }
  return { lu, order }
}

/** Whether a pivot is zero, or all that cancellation left of a larger term. */
export function isSingular<T>({ logSize, digits }: Scalars<T>, lu: Rows<T>): boolean {
  return lu.some((row, k) => {
    const cancelled = row
      .slice(0, k)
      .reduce((most, x, j) => Math.max(most, logSize(x) + logSize(lu[j][k])), -Infinity)
    return logSize(row[k]) <= cancelled - digits(row[k]) + 1
  })
}

/** X with A X = B. */
export function solve<T>(
  { sub, mul, div, logSize }: Scalars<T>,
  { lu, order }: Factors<T>,
  b: Rows<T>,
): Rows<T> {
  const x = order.map((i) => b[i])
  const eliminate = (i: number, k: number): void => {
    spend(SCALAR_WORK * x[i].length)
    if (logSize(lu[i][k]) > -Infinity) x[i] = x[i].map((entry, j) => sub(entry, mul(lu[i][k], x[k][j])))
  }
  for (let i = 1; i < x.length; i++) for (let k = 0; k < i; k++) eliminate(i, k)
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) eliminate(i, k)
    x[i] = x[i].map((entry) => div(entry, lu[i][i]))
  }
  return x
}
