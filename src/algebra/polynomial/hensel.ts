/**
 * Splits a polynomial in several variables: all but one are given values, the image is factored, and a pair of its
 * factors is lifted back by Hensel's method, degree by degree. The leading coefficient is imposed on both (Wang).
 */
import { ONE, Rational, ZERO } from '../../kernels/big/rational.js'
import { spend } from '../../kernels/budget.js'
import { commonDivisor, type DensePolynomial, derive, times } from './dense-polynomial.js'
import { type Monomial, monomial } from './monomial.js'
import { Polynomial } from './polynomial.js'
import { factorDense, recombine } from './zassenhaus.js'

/** Most images have just the factors of the polynomial, so the best of a few leaves little to recombine. */
const IMAGES = 3
const MOST_POINTS = 40

const withPower = (powers: readonly number[], i: number, power: number): number[] =>
  Array.from({ length: Math.max(powers.length, i + 1) }, (_, k) => (k === i ? power : (powers[k] ?? 0)))

/** The coefficient of a power of variable `i`. */
export const coefficientOf = ({ terms }: Polynomial, i: number, power: number): Polynomial =>
  new Polynomial(
    terms
      .filter(({ powers }) => (powers[i] ?? 0) === power)
      .map(({ coefficient, powers }) => monomial(coefficient, withPower(powers, i, 0))),
  )

export const derivativeOf = ({ terms }: Polynomial, i: number): Polynomial =>
  new Polynomial(
    terms
      .filter(({ powers }) => powers[i])
      .map(({ coefficient, powers }) =>
        monomial(coefficient.multiply(new Rational(BigInt(powers[i]))), withPower(powers, i, powers[i] - 1)),
      ),
  )

const degreeIn = ({ terms }: Polynomial, i: number): number =>
  terms.reduce((most, { powers }) => Math.max(most, powers[i] ?? 0), 0)

/** Adds an offset to each variable. */
function shifted(p: Polynomial, offsets: bigint[]): Polynomial {
  return offsets.reduce((current, offset, i) => {
    if (!offset) return current
    const line = Polynomial.variable(i).add(Polynomial.constant(new Rational(offset)))
    let result = new Polynomial([])
    for (let k = degreeIn(current, i); k >= 0; k--)
      result = result.multiply(line).add(coefficientOf(current, i, k))
    return result
  }, p)
}

/** With whole coefficients, in variable `x`, where the others have the values of `point`. */
export function imageOf(p: Polynomial, x: number, point: bigint[]): DensePolynomial {
  const content = p.terms.reduce((common, { coefficient }) => common.gcd(coefficient), ZERO)
  const image = Array<bigint>(degreeIn(p, x) + 1).fill(0n)
  for (const { coefficient, powers } of p.terms) {
    spend(100 * powers.length)
    image[powers[x] ?? 0] += powers.reduce(
      (value, power, i) => (i === x ? value : value.multiply(new Rational(point[i]).pow(BigInt(power)))),
      coefficient.divide(content),
    ).n
  }
  return image
}

export const fromDense = (f: DensePolynomial, x: number): Polynomial =>
  new Polynomial(f.map((c, power) => monomial(new Rational(c), withPower([], x, power))))

const minus = (a: Polynomial, b: Polynomial): Polynomial => a.add(b.scale(ONE.negate()))

/** Quotient and remainder by `g`, which has only the variable `x`. */
function divideIn(f: Polynomial, g: Polynomial, x: number): [Polynomial, Polynomial] {
  const degree = degreeIn(g, x)
  let [quotient, rest] = [new Polynomial([]), f]
  for (let k = degreeIn(f, x); k >= degree; k--) {
    const lowered = new Polynomial([
      monomial(ONE.divide(g.terms[0].coefficient), withPower([], x, k - degree)),
    ])
    const part = coefficientOf(rest, x, k).multiply(lowered)
    quotient = quotient.add(part)
    rest = minus(rest, part.multiply(g))
  }
  return [quotient, rest]
}

/** The inverse of `h` modulo `g`, by Euclid's algorithm. */
function inverseModulo(h: Polynomial, g: Polynomial, x: number): Polynomial {
  let [a, b, s, t] = [g, h, new Polynomial([]), Polynomial.constant(ONE)]
  while (!b.constant) {
    const [quotient, rest] = divideIn(a, b, x)
    ;[a, b, s, t] = [b, rest, t, minus(s, quotient.multiply(t))]
  }
  return t.scale(ONE.divide(b.terms[0].coefficient))
}

/** The factor of `lead * p` that is a multiple of `image` where all variables but `x` are 0, if there is one. */
function lift(p: Polynomial, x: number, image: Polynomial): Polynomial | undefined {
  const weight = ({ powers }: Monomial): number =>
    powers.reduce((all, power, i) => (i === x ? all : all + power), 0)
  const part = (f: Polynomial, k: number): Polynomial =>
    new Polynomial(f.terms.filter((term) => weight(term) === k))
  const lead = coefficientOf(p, x, degreeIn(p, x))
  const target = p.multiply(lead)
  const g0 = image.scale(part(lead, 0).terms[0].coefficient.divide(image.terms[0].coefficient))
  const [h0] = divideIn(part(target, 0), g0, x)
  const inverse = inverseModulo(h0, g0, x)
  const imposed = (f: Polynomial): Polynomial =>
    f.add(minus(lead, part(lead, 0)).multiply(Polynomial.variable(x).pow(degreeIn(f, x))))
  let [g, h] = [imposed(g0), imposed(h0)]
  let error = minus(target, g.multiply(h))
  const highest = target.terms.reduce((most, term) => Math.max(most, weight(term)), 0)
  for (let k = 1; k <= highest && error.terms.length > 0; k++) {
    const wanted = part(error, k)
    const [, dg] = divideIn(wanted.multiply(inverse), g0, x)
    const [dh] = divideIn(minus(wanted, dg.multiply(h0)), g0, x)
    g = g.add(dg)
    error = minus(error, dg.multiply(h).add(dh.multiply(g)))
    h = h.add(dh)
    // The degrees of true factors add up to those of their product.
    if (
      error.terms.some((term) => weight(term) > highest) &&
      [g, h].every((f) => part(f, k).terms.length > 0) &&
      2 * k > highest
    )
      return undefined
  }
  return error.terms.length === 0 ? g : undefined
}

/**
 * A proper factor of `p`, times a divisor of its leading coefficient in `x`. Every factor of `p` must hold `x`.
 * `repeated` says that no image was free of squares, as happens where `p` itself is not.
 */
export function properFactor(
  p: Polynomial,
  x: number,
  count: number,
): Polynomial | 'irreducible' | 'repeated' {
  const images: [point: bigint[], factors: DensePolynomial[]][] = []
  let seed = 1
  for (let trial = 0; trial < MOST_POINTS && images.length < IMAGES; trial++) {
    const point = Array.from({ length: count }, (_, i) => {
      seed = (seed * 48271) % 2147483647
      return BigInt(i === x ? 0 : (seed % (2 * trial + 1)) - trial)
    })
    const image = imageOf(p, x, point)
    if (!image[image.length - 1] || commonDivisor(image, derive(image)).length > 1) continue
    const factors = factorDense(image)
    if (factors.length === 1) return 'irreducible'
    images.push([point, factors])
  }
  if (images.length === 0) return 'repeated'
  const [[point, factors]] = images.sort((a, b) => a[1].length - b[1].length)
  const centered = shifted(p, point)
  let found: Polynomial | undefined
  recombine(factors, Infinity, (subset) => {
    found ??= lift(centered, x, fromDense(subset.reduce(times), x))
    return !!found
  })
  return found
    ? shifted(
        found,
        point.map((offset) => -offset),
      )
    : 'irreducible'
}
