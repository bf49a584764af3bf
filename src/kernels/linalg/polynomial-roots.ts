/** The distinct roots of polynomials up to degree three. Coefficients come highest first. */
import { complexDoubles as f } from './doubles.js'
import type { Pair } from './field.js'

type Z = Pair<number>

const { add, sub, mul, div, neg, scale, abs } = f

/** Whether a difference of two terms is round-off. The test does not depend on their size. */
const cancels = (x: Z, y: Z): boolean => abs(sub(x, y)) <= 4 * Number.EPSILON * Math.max(abs(x), abs(y))

/** Takes the root without cancellation first, and the other from their product. */
function quadratic(a: Z, b: Z, c: Z): Z[] {
  const [square, product] = [mul(b, b), scale(mul(a, c), 4)]
  if (cancels(square, product)) return [div(b, scale(a, -2))]
  const root = f.sqrt(sub(square, product))
  const agrees = mul(f.conj(b), root).re > 0
  const far = scale(agrees ? add(b, root) : sub(b, root), -0.5)
  return agrees ? [div(c, far), div(far, a)] : [div(far, a), div(c, far)]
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

  const value = (x: Z): Z => [b, c, d].reduce((sum, next) => add(mul(sum, x), next), a)
  const slope = (x: Z): Z => add(mul(add(mul(scale(a, 3), x), scale(b, 2)), x), c)
  const polish = (x: Z): Z => {
    const better = sub(x, div(value(x), slope(x)))
    return abs(value(better)) < abs(value(x)) ? polish(better) : x
  }
  const largest = polish(estimates.reduce((best, x) => (abs(x) > abs(best) ? x : best)))
  // A double root is known only to half the digits, so it is found from the coefficients instead.
  const double = div(sub(scale(mul(a, d), 9), mul(b, c)), scale(delta0, 2))
  const bound = [b, c, d].reduce((sum, next) => sum * abs(double) + abs(next), abs(a))
  if (abs(value(double)) <= Number.EPSILON * bound && abs(slope(double)) * abs(double) <= 1e-10 * bound) {
    return [sub(div(neg(b), a), scale(double, 2)), double]
  }
  const constant = div(neg(d), largest)
  const roots = [largest, ...quadratic(a, div(sub(constant, c), largest), constant).map(polish)]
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

/** Where coefficients are extreme, the variable is first scaled by a power of two, so that the roots are not. */
export function polynomialRoots(coefficients: Z[]): Z[] {
  if (coefficients.every(isModerate)) return solve(coefficients)
  const [leading] = coefficients
  const exponents = coefficients
    .slice(1)
    .map((c, i) => (Math.log2(abs(c)) - Math.log2(abs(leading))) / (i + 1))
  const largest = Math.max(...exponents)
  const unit = Number.isFinite(largest) ? 2 ** Math.round(largest) : 1
  const norm = 2 ** -Math.round(Math.log2(abs(leading)))
  const scaled = coefficients.map((each, i) =>
    coefficients.slice(0, i).reduce((z) => scale(z, 1 / unit), scale(each, norm)),
  )
  return solve(scaled).map((root) => scale(root, unit))
}
