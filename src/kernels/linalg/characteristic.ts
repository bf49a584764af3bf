/** The eigenvalues of a small matrix of whole numbers, as roots of its exact characteristic polynomial. */

import { magnitude } from '../big/integer.js'
import { spend } from '../budget.js'
import { isShort, nearestDouble, toRatios, wholeProduct } from './exact.js'
import type { Pair, Rows } from './field.js'
import { simpleEigenvalues } from './simple-eigenvalues.js'

const MAX_ORDER = 10
const MAX_ITERATIONS = 12

/** Roots are held in fixed point, with this many binary places. */
const PLACES = 160n
/** After a step this small, the next would be lost in those places. */
const SETTLED = 1n << 80n
/** A part this small is zero. */
const VANISHING = 1n << 30n

type Z = Pair<bigint>

const ZERO: Z = { re: 0n, im: 0n }
const times = (x: Z, y: Z): Z => ({ re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re })
const plus = (x: Z, y: Z, factor = 1n): Z => ({ re: x.re + factor * y.re, im: x.im + factor * y.im })

function over(x: Z, y: Z): Z {
  const { re, im } = times(x, { re: y.re, im: -y.im })
  const square = y.re * y.re + y.im * y.im
  return square === 0n ? ZERO : { re: re / square, im: im / square }
}

/** The coefficients of det(x I - A), highest first, by Faddeev and LeVerrier's recurrence. */
function characteristicPolynomial(a: Rows<bigint>): bigint[] {
  const coefficients = [1n]
  for (let k = 1, m = a; ; k++) {
    const next = -m.reduce((trace, row, i) => trace + row[i], 0n) / BigInt(k)
    coefficients.push(next)
    if (k === a.length) return coefficients
    m = wholeProduct(
      a,
      m.map((row, i) => row.map((x, j) => (i === j ? x + next : x))),
    )
  }
}

/** p(z), p'(z) and p''(z) / 2, by Horner's rule. */
function taylor(p: bigint[], z: Z): [Z, Z, Z] {
  let [value, slope, bend] = [ZERO, ZERO, ZERO]
  spend(3000 * p.length)
  for (const coefficient of p) {
    bend = plus(times(bend, z), slope)
    slope = plus(times(slope, z), value)
    value = plus(times(value, z), { re: coefficient, im: 0n })
  }
  return [value, slope, bend]
}

/** Schröder's iteration, which is Newton's on p / p', and so converges as quickly to a multiple root. */
function rootNear(p: bigint[], start: Z): Z | undefined {
  for (let count = 0, z = start; count < MAX_ITERATIONS; count++) {
    const [value, slope, bend] = taylor(p, z)
    const step = over(times(value, slope), plus(times(slope, slope), times(value, bend), -2n))
    z = plus(z, step, -1n)
    if (magnitude(step.re) + magnitude(step.im) < SETTLED) return z
  }
  return undefined
}

/** At a distance d from a root of multiplicity m, p' / p is m / d. */
function multiplicityOf(p: bigint[], root: Z): number {
  const [value, slope] = taylor(p, { re: root.re + SETTLED, im: root.im })
  return Math.round(Number(over(times(slope, { re: 16n * SETTLED, im: 0n }), value).re) / 16)
}

/**
 * The doubles nearest to the eigenvalues that `estimates` stand for, in their order, so that repeated ones are equal.
 * Undefined for other matrices, and unless each root is found as often as it occurs.
 */
export function exactEigenvalues(a: Rows<unknown>, estimates: Pair<unknown>[]): Pair<number>[] | undefined {
  if (a.length < 2 || a.length > MAX_ORDER || !isShort(a)) return undefined
  const simple = simpleEigenvalues(a, estimates)
  if (simple) return simple
  const { entries, divisor } = toRatios(a)
  const unit = divisor << PLACES
  const p = characteristicPolynomial(entries).map((coefficient, k) => coefficient << (PLACES * BigInt(k)))
  const fixed = (x: unknown): bigint => BigInt(Math.round(Number(x) * Number(unit)))
  const rounded = (x: bigint): number => (magnitude(x) < VANISHING ? 0 : nearestDouble(x, unit))
  const roots = estimates.flatMap(({ re, im }) => rootNear(p, { re: fixed(re), im: fixed(im) }) ?? [])
  const values = roots.map(({ re, im }) => ({ re: rounded(re), im: rounded(im) }))
  const countOf = (z: Pair<number>): number =>
    values.filter(({ re, im }) => re === z.re && im === z.im).length
  const counts = values.map(countOf)
  const areDistinct = counts.every((count) => count === 1)
  const isComplete =
    roots.length === a.length && (areDistinct || roots.every((z, k) => multiplicityOf(p, z) === counts[k]))
  return isComplete ? values : undefined
}
