/** Roots and logarithms of whole numbers, where they are exact. Nothing is factorized, so long numbers cost little. */
import { spend } from '../budget.js'
import { integerPower, log2Of } from './integer.js'

/** The whole number whose `degree`th power is n ≥ 0, if there is one: by Newton steps from above. */
export function exactRoot(n: bigint, degree: bigint): bigint | undefined {
  if (n <= 1n || degree === 1n) return n
  const bits = log2Of(n) / Number(degree)
  if (bits < 0.99) return undefined
  const shift = Math.max(0, Math.floor(bits) - 40)
  let root = BigInt(Math.ceil(2 ** (bits - shift) * (1 + 1e-6))) << BigInt(shift)
  for (;;) {
    spend(bits * Number(degree))
    const next = ((degree - 1n) * root + n / integerPower(root, degree - 1n)) / degree
    if (next >= root) return integerPower(root, degree) === n ? root : undefined
    root = next
  }
}

/**
 * The only p/q in lowest terms for which x may be base^(p/q), where both exceed 1; the caller checks it. Both would be
 * powers of one whole number, so q is at most log2(base): it is the last such convergent of the ratio of the logarithms.
 */
export function candidateLogarithm(x: bigint, base: bigint): [p: bigint, q: bigint] {
  const limit = log2Of(base) + 0.5
  let rest = log2Of(x) / log2Of(base)
  let [p, q, previousP, previousQ] = [1, 0, 0, 1]
  for (;;) {
    const whole = Math.floor(rest)
    if (!(whole * q + previousQ <= limit)) return [BigInt(p), BigInt(q)]
    ;[p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q]
    rest = 1 / (rest - whole)
  }
}
