/** Polynomials in one variable, over the integers or modulo `m`. */
import { spend } from '../../kernels/budget.js'
import { gcdBigInts } from '../../kernels/real/divisibility.js'

/** From the constant term up, without trailing zeros. */
export type Dense = bigint[]

export const leading = (f: Dense): bigint => f[f.length - 1]

const trim = (f: Dense): Dense => f.slice(0, f.findLastIndex(Boolean) + 1)

export const reduce = (f: Dense, m: bigint): Dense => trim(f.map((c) => ((c % m) + m) % m))

export const derive = (f: Dense): Dense => f.slice(1).map((c, i) => c * BigInt(i + 1))

/** `f + factor * g` */
export const combine = (f: Dense, factor: bigint, g: Dense): Dense =>
  trim((f.length > g.length ? f : g).map((_, i) => (f[i] ?? 0n) + factor * (g[i] ?? 0n)))

export function times(f: Dense, g: Dense): Dense {
  spend(20 * f.length * g.length)
  const product = Array<bigint>(f.length + g.length).fill(0n)
  for (let i = 0; i < f.length; i++)
    if (f[i]) for (let j = 0; j < g.length; j++) product[i + j] += f[i] * g[j]
  return trim(product)
}

export function primitive(f: Dense): Dense {
  const content = f.reduce(gcdBigInts, 0n) * (leading(f) < 0n ? -1n : 1n)
  return f.map((c) => c / content)
}

/** Quotient and remainder. Modulo `m`, `g` is monic. Over the integers, a remainder of 0 proves that `g` divides. */
export function divide(f: Dense, g: Dense, m?: bigint): [Dense, Dense] {
  const rest = [...f]
  const quotient: Dense = []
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

export function monic(f: Dense, m: bigint): Dense {
  const reduced = reduce(f, m)
  return reduce(times(reduced, [inverse(leading(reduced), m)]), m)
}

/** Monic modulo a prime, and primitive over the integers. */
export function commonDivisor(f: Dense, g: Dense, prime?: bigint): Dense {
  const normal = (h: Dense): Dense => (prime ? monic(h, prime) : primitive(h))
  let [a, b] = [normal(f), prime ? reduce(g, prime) : g]
  while (b.length > 0) {
    b = normal(b)
    const scale = leading(b) ** BigInt(Math.max(0, a.length - b.length + 1))
    ;[a, b] = [b, divide(times(a, [scale]), b, prime)[1]]
  }
  return a
}

/** `f ^ exponent`, modulo `g` and `m`. */
export function power(f: Dense, exponent: bigint, g: Dense, m: bigint): Dense {
  let result = [1n]
  for (const bit of exponent.toString(2)) {
    result = divide(times(result, result), g, m)[1]
    if (bit === '1') result = divide(times(result, f), g, m)[1]
  }
  return result
}
