/** Polynomials in one variable, over the integers or modulo `m`. */

import { integerPower } from '../../kernels/big/integer.js'
import { spend } from '../../kernels/budget.js'
import { lastIndexWhere } from '../../kernels/lists.js'
import { gcdBigInts } from '../../kernels/real/divisibility.js'

/** From the constant term up, without trailing zeros. */
export type DensePolynomial = bigint[]

export const leading = (f: DensePolynomial): bigint => f[f.length - 1]

const trim = (f: DensePolynomial): DensePolynomial => f.slice(0, lastIndexWhere(f, Boolean) + 1)

export const reduce = (f: DensePolynomial, m: bigint): DensePolynomial =>
  trim(f.map((c) => ((c % m) + m) % m))

export const derive = (f: DensePolynomial): DensePolynomial => f.slice(1).map((c, i) => c * BigInt(i + 1))

/** `f + factor * g` */
export const combine = (f: DensePolynomial, factor: bigint, g: DensePolynomial): DensePolynomial =>
  trim((f.length > g.length ? f : g).map((_, i) => (f[i] ?? 0n) + factor * (g[i] ?? 0n)))

export function times(f: DensePolynomial, g: DensePolynomial): DensePolynomial {
  spend(20 * f.length * g.length)
  const product = Array<bigint>(f.length + g.length).fill(0n)
  for (let i = 0; i < f.length; i++)
    if (f[i]) for (let j = 0; j < g.length; j++) product[i + j] += f[i] * g[j]
  return trim(product)
}

export function primitive(f: DensePolynomial): DensePolynomial {
  const content = f.reduce(gcdBigInts, 0n) * (leading(f) < 0n ? -1n : 1n)
  return f.map((c) => c / content)
}

/** Quotient and remainder. Modulo `m`, `g` is monic. Over the integers, a remainder of 0 proves that `g` divides. */
export function divide(
  f: DensePolynomial,
  g: DensePolynomial,
  m?: bigint,
): [DensePolynomial, DensePolynomial] {
  const rest = [...f]
  const quotient: DensePolynomial = []
  for (let i = f.length - g.length; i >= 0; i--) {
    spend(20 * g.length)
    const top = rest[i + g.length - 1]
    if (!m && top % leading(g)) break
    const digit = m ? top % m : top / leading(g)
    quotient.push(digit)
    if (digit) for (let j = 0; j < g.length; j++) rest[i + j] -= digit * g[j]
  }
  quotient.reverse()
  return m ? [reduce(quotient, m), reduce(rest, m)] : [quotient, trim(rest)]
}

const inverse = (a: bigint, m: bigint): bigint => (a === 1n ? a : m - (inverse(m % a, a) * m - 1n) / a)

export function monic(f: DensePolynomial, m: bigint): DensePolynomial {
  const reduced = reduce(f, m)
  return reduce(times(reduced, [inverse(leading(reduced), m)]), m)
}

/** Monic modulo a prime, and primitive over the integers. */
export function commonDivisor(f: DensePolynomial, g: DensePolynomial, prime?: bigint): DensePolynomial {
  const normal = (h: DensePolynomial): DensePolynomial => (prime ? monic(h, prime) : primitive(h))
  let [a, b] = [normal(f), prime ? reduce(g, prime) : g]
  while (b.length > 0) {
    b = normal(b)
    const scale = integerPower(leading(b), BigInt(Math.max(0, a.length - b.length + 1)))
    ;[a, b] = [b, divide(times(a, [scale]), b, prime)[1]]
  }
  return a
}

/** `f ^ exponent`, modulo `g` and `m`. */
export function power(f: DensePolynomial, exponent: bigint, g: DensePolynomial, m: bigint): DensePolynomial {
  let result = [1n]
  for (const bit of exponent.toString(2)) {
    result = divide(times(result, result), g, m)[1]
    if (bit === '1') result = divide(times(result, f), g, m)[1]
  }
  return result
}
