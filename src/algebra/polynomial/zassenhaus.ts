/** Factors over the integers: modulo a small prime (Cantor and Zassenhaus), lifted by Newton's method, then recombined. */
import { integerPower } from '../../kernels/big/integer.js'
import { checkLimit, spend } from '../../kernels/budget.js'
import { isPrimeNumber } from '../../kernels/real/primality.js'
import {
  combine,
  commonDivisor,
  type DensePolynomial,
  derive,
  divide,
  leading,
  monic,
  power,
  primitive,
  reduce,
  times,
} from './dense-polynomial.js'

/** Recombination is exponential at worst, so it gives up after this many subsets. */
const MOST_SUBSETS = 2e6

function* subsets<T>(items: T[], size: number, from = 0): Iterable<T[]> {
  if (size === 0) yield []
  else
    for (let i = from; i + size <= items.length; i++)
      for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest]
}

/** Offers ever larger subsets to `take`, and drops those that it takes. False if `tries` were too few. */
export function recombine<T>(parts: T[], tries: number, take: (subset: T[]) => boolean): boolean {
  let [rest, left] = [parts, tries]
  for (let size = 1; 2 * size <= rest.length; size++) {
    for (const subset of subsets(rest, size)) {
      spend(200)
      if (left-- === 0) return false
      if (!take(subset)) continue
      rest = rest.filter((part) => !subset.includes(part))
      size--
      break
    }
  }
  return true
}

/** Those of a degree above `highest` are left out. */
function factorModulo(f: DensePolynomial, p: bigint, highest: number): DensePolynomial[] {
  let seed = 1n
  const random = (): bigint => {
    seed = (seed * 48271n) % 2147483647n
    return seed % p
  }
  function split(g: DensePolynomial, degree: number): DensePolynomial[] {
    while (g.length > degree + 1) {
      const sign = power(g.map(random), (integerPower(p, BigInt(degree)) - 1n) / 2n, g, p)
      const h = commonDivisor(g, combine(sign, -1n, [1n]), p)
      if (h.length > 1 && h.length < g.length)
        return [h, divide(g, h, p)[0]].flatMap((part) => split(part, degree))
    }
    return g.length > 1 ? [g] : []
  }
  const factors: DensePolynomial[] = []
  let [rest, frobenius] = [monic(f, p), [0n, 1n]]
  for (let degree = 1; 2 * degree < rest.length && degree <= highest; degree++) {
    frobenius = power(frobenius, p, rest, p)
    const ofDegree = commonDivisor(rest, combine(frobenius, -1n, [0n, 1n]), p)
    factors.push(...split(ofDegree, degree))
    rest = divide(rest, ofDegree, p)[0]
  }
  return rest.length > 1 && rest.length - 1 <= highest ? [...factors, rest] : factors
}

/** The factor of `f` modulo `modulus`, which is `p` squared repeatedly, that is `factor` modulo `p`. */
function lift(f: DensePolynomial, factor: DensePolynomial, p: bigint, modulus: bigint): DensePolynomial {
  let g = factor
  let inverse = power(divide(f, g, p)[0], integerPower(p, BigInt(g.length - 1)) - 2n, g, p)
  for (let m = p * p; m <= modulus; m *= m) {
    const product = (a: DensePolynomial, b: DensePolynomial): DensePolynomial => divide(times(a, b), g, m)[1]
    g = reduce(combine(g, 1n, product(inverse, f)), m)
    inverse = product(inverse, combine([2n], -1n, product(inverse, divide(f, g, m)[0])))
  }
  return g
}

/** Factors of a degree above `highest` may stay together, as the last entry. */
export function factorSquareFree(f: DensePolynomial, highest: number = Infinity): DensePolynomial[] {
  if (f.length < 3) return [f]
  const trials: [bigint, DensePolynomial[]][] = []
  for (let p = 3n; trials.length < 3; p += 2n)
    if (isPrimeNumber(Number(p)) && leading(f) % p && commonDivisor(f, derive(f), p).length === 1)
      trials.push([p, factorModulo(f, p, highest)])
  const [[p, parts]] = trials.sort((a, b) => a[1].length - b[1].length)
  // Mignotte's bound on the coefficients of a factor.
  const bound = (f.reduce((sum, c) => sum + (c < 0n ? -c : c), 0n) * leading(f)) << BigInt(f.length)
  let m = p
  while (m <= bound) m *= m
  const balanced = (c: bigint): bigint => (2n * c > m ? c - m : c)
  const factors: DensePolynomial[] = []
  let rest = f
  const isPartial = highest < Infinity
  const lifted = parts.length > 1 || isPartial ? parts.map((part) => lift(f, part, p, m)) : []
  function take(subset: DensePolynomial[]): boolean {
    const lead = leading(rest)
    const last = balanced(subset.reduce((c, g) => (c * g[0]) % m, lead))
    if (last && (lead * rest[0]) % last) return false
    const candidate = primitive(subset.reduce((a, b) => reduce(times(a, b), m), [lead]).map(balanced))
    const [quotient, remainder] = divide(rest, candidate)
    if (remainder.length > 0) return false
    factors.push(candidate)
    rest = quotient
    return true
  }
  if (isPartial) {
    for (let size = 1; size <= highest; size++) for (const subset of subsets(lifted, size)) take(subset)
  } else if (!recombine(lifted, MOST_SUBSETS, take))
    throw new Error('Cannot factorize: the polynomial has too many candidate factors')
  return rest.length > 1 ? [...factors, rest] : factors
}

/** The product of the distinct factors. One prime mostly shows that none is repeated, which spares a long division. */
export function squareFreePart(f: DensePolynomial): DensePolynomial {
  const p = 1000003n
  const isSquareFree = leading(f) % p && commonDivisor(f, derive(f), p).length === 1
  return isSquareFree ? f : divide(f, commonDivisor(f, derive(f)))[0]
}

/** The irreducible factors of positive degree, each as often as it divides. */
export function factorDense(given: DensePolynomial): DensePolynomial[] {
  checkLimit('maxElements', 100 * given.length ** 2)
  const factors: DensePolynomial[] = []
  let f = primitive(given)
  if (f.length < 2) return []
  for (const factor of factorSquareFree(squareFreePart(f))) {
    for (let step = divide(f, factor); step[1].length === 0; step = divide(f, factor)) {
      factors.push([...factor])
      f = step[0]
    }
  }
  return factors
}
