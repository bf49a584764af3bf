/** The distinct roots of polynomials up to degree three. Coefficients come highest first. */

import * as wide from '../real/double-double.js'
import { complexDoubles as f } from './doubles.js'
import type { Pair } from './field.js'

type Z = Pair<number>

const { add, sub, mul, div, neg, scale, abs } = f

const MAX_POLISHES = 50

/** Whether a difference of two terms is round-off. The test does not depend on their size. Whole terms have none. */
function cancels(x: Z, y: Z): boolean {
  const isExact = [x.re, x.im, y.re, y.im].every(Number.isSafeInteger)
  return abs(sub(x, y)) <= (isExact ? 0 : 4 * Number.EPSILON * Math.max(abs(x), abs(y)))
}

/** Horner's rule in pairs of doubles, so that the value is right even next to a root. */
function valueAt(coefficients: Z[], x: Z): Z {
  const [xRe, xIm] = [wide.wide(x.re), wide.wide(x.im)]
  let [re, im] = [wide.wide(0), wide.wide(0)]
  for (const next of coefficients)
    [re, im] = [
      wide.plus(wide.products(re, xRe, -1, im, xIm), next.re),
      wide.plus(wide.products(re, xIm, 1, im, xRe), next.im),
    ]
  return { re: re.hi, im: im.hi }
}

/** Newton's method, for as long as it lowers the value. It ends on the nearest double, so a whole root is whole. */
function polish(coefficients: Z[], start: Z): Z {
  const degree = coefficients.length - 1
  const slopeAt = (x: Z): Z =>
    coefficients.slice(0, degree).reduce((sum, next, k) => add(mul(sum, x), scale(next, degree - k)), f.zero)
  let [x, value] = [start, valueAt(coefficients, start)]
  for (let count = 0; count < MAX_POLISHES && !f.isZero(value); count++) {
    const next = sub(x, div(value, slopeAt(x)))
    // A part that is zero would only ever be approached.
    const kept = (part: number): number => (Math.abs(part) < 1e-28 * abs(next) ? 0 : part)
    const better = { re: kept(next.re), im: kept(next.im) }
    if (better.re === x.re && better.im === x.im) break
    const lower = valueAt(coefficients, better)
    if (!(abs(lower) <= abs(value) || abs(sub(better, x)) < Number.EPSILON * abs(x))) break
    ;[x, value] = [better, lower]
  }
  return x
}

/** Takes the root without cancellation first, and the other from their product. */
function quadratic(a: Z, b: Z, c: Z): Z[] {
  const [square, product] = [mul(b, b), scale(mul(a, c), 4)]
  if (cancels(square, product)) return [div(b, scale(a, -2))]
  const root = f.sqrt(sub(square, product))
  const agrees = mul(f.conj(b), root).re > 0
  const far = scale(agrees ? add(b, root) : sub(b, root), -0.5)
  const roots = agrees ? [div(c, far), div(far, a)] : [div(far, a), div(c, far)]
  return roots.map((x) => polish([a, b, c], x))
}

/** Cardano's formula gives the order and the largest root; dividing that out gives the others to full accuracy. */
function cubic(a: Z, b: Z, c: Z, d: Z): Z[] {
  const [bb, ac3] = [mul(b, b), scale(mul(a, c), 3)]
  const [plus, minus] = [add(scale(mul(bb, b), 2), scale(mul(mul(a, a), d), 27)), scale(mul(ac3, b), 3)]
  if (cancels(bb, ac3) && cancels(plus, minus)) return [div(b, scale(a, -3))]
  const [delta0, delta1] = [sub(bb, ac3), sub(plus, minus)]
  const [square, cube] = [mul(delta1, delta1), scale(mul(mul(delta0, delta0), delta0), 4)]
  const root = f.sqrt(sub(square, cube))
  const cubed = scale(
    abs(add(delta1, root)) > 1e-4 * abs(delta1) ? add(delta1, root) : sub(delta1, root),
    0.5,
  )
  const estimates = [0, 1, -1].map((turn) => {
    const angle = (Math.atan2(cubed.im || 0, cubed.re) + 2 * Math.PI * turn) / 3
    const term = scale({ re: Math.cos(angle), im: Math.sin(angle) }, Math.cbrt(abs(cubed)))
    return div(add(add(b, term), div(delta0, term)), scale(a, -3))
  })

  const all = [a, b, c, d]
  const sharpen = (x: Z): Z => polish(all, x)
  // A double root is known only to half the digits, so it is found from the coefficients instead.
  const double = div(sub(scale(mul(a, d), 9), mul(b, c)), scale(delta0, 2))
  const slope = valueAt([scale(a, 3), scale(b, 2), c], double)
  const bound = [b, c, d].reduce((sum, next) => sum * abs(double) + abs(next), abs(a))
  const noise = all.every(({ re, im }) => Number.isSafeInteger(re) && Number.isSafeInteger(im))
    ? 1e-28
    : Number.EPSILON
  if (f.isZero(c) && f.isZero(d)) return [div(neg(b), a), f.zero]
  if (
    !f.isZero(double) &&
    abs(valueAt(all, double)) <= noise * bound &&
    abs(slope) * abs(double) <= 1e-10 * bound
  )
    return [sharpen(div(neg(d), mul(a, mul(double, double)))), double]
  const largest = sharpen(estimates.reduce((best, x) => (abs(x) > abs(best) ? x : best)))
  const constant = div(neg(d), largest)
  const roots = [largest, ...quadratic(a, div(sub(constant, c), largest), constant).map(sharpen)]
  const place = (x: Z): number =>
    estimates.reduce(
      (best, estimate, i) => (abs(sub(x, estimate)) < abs(sub(x, estimates[best])) ? i : best),
      0,
    )
  return roots.sort((x, y) => place(x) - place(y))
}

const solve = ([a, b, c, d]: Z[]): Z[] => (d ? cubic(a, b, c, d) : c ? quadratic(a, b, c) : [div(neg(b), a)])

/** Sixth powers of such coefficients, and of their ratios, stay in range. */
const isModerate = (z: Z): boolean => f.isZero(z) || (abs(z) > 1e-15 && abs(z) < 1e15)

/** Binary orders between two roots, beyond which neither has any effect on the other. */
const FAR_APART = 200

/** The place of a coefficient that parts large roots from far smaller ones: a sharp corner of the Newton polygon. */
function partingPlace(coefficients: Z[]): number {
  const logs = coefficients.map((c) => Math.log2(abs(c)))
  return logs.findIndex((log, k) => {
    const large = Math.min(...logs.slice(0, k).map((other, i) => (log - other) / (k - i)))
    const small = Math.max(...logs.slice(k + 1).map((other, i) => (other - log) / (i + 1)))
    return Number.isFinite(large - small) && large - small > FAR_APART
  })
}

/** Where coefficients are extreme, the variable is first scaled by a power of two, so that the roots are not. */
export function polynomialRoots(coefficients: Z[]): Z[] {
  if (coefficients.every(isModerate)) return solve(coefficients)
  const place = partingPlace(coefficients)
  if (place > 0) {
    const roots = [coefficients.slice(0, place + 1), coefficients.slice(place)].flatMap(polynomialRoots)
    // The quadratic formula lists the root with the plus sign first.
    return coefficients.length === 3 && coefficients[1].re > 0 ? roots.reverse() : roots
  }
  const [leading] = coefficients
  const exponents = coefficients
    .slice(1)
    .map((c, i) => (Math.log2(abs(c)) - Math.log2(abs(leading))) / (i + 1))
  const largest = Math.max(...exponents)
  const exponent = Number.isFinite(largest) ? Math.round(largest) : 0
  const norm = Math.round(Math.log2(abs(leading)))
  const scaled = coefficients.map((each, i) => {
    const shifted = (x: number): number => x && wide.scale(wide.wide(x), -norm - i * exponent).hi
    return { re: shifted(each.re), im: shifted(each.im) }
  })
  return solve(scaled).map((root) => scale(root, 2 ** exponent))
}
