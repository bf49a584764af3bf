/** Exact facts about determinants too large to eliminate in whole numbers, from their remainders. */
import { spend } from '../budget.js'
import type { Rows } from './field.js'

/** The largest primes whose squares doubles hold exactly, with room for a sum. */
const PRIMES = [67108859, 67108837, 67108819, 67108777, 67108763]

const reduced = (x: number, prime: number): number => x - prime * Math.floor(x / prime)

/** By Fermat's little theorem. */
function reciprocal(x: number, prime: number): number {
  let result = 1
  for (let bit = 25; bit >= 0; bit--) {
    result = reduced(result * result, prime)
    if (((prime - 2) >> bit) & 1) result = reduced(result * x, prime)
  }
  return result
}

function determinantModulo(a: Rows<bigint>, prime: number): number {
  const modulus = BigInt(prime)
  const rows = a.map((row) => new Float64Array(row.map((x) => reduced(Number(x % modulus), prime))))
  let determinant = 1
  for (let k = 0; k < rows.length; k++) {
    const from = rows.findIndex((row, i) => i >= k && row[k] !== 0)
    if (from < 0) return 0
    const top = rows[from]
    rows[from] = rows[k]
    determinant = reduced(determinant * (from > k ? -top[k] : top[k]), prime)
    const inverse = reciprocal(top[k], prime)
    spend(4 * (rows.length - k) ** 2)
    for (const row of rows.slice(k + 1)) {
      const multiplier = reduced(row[k] * inverse, prime)
      if (multiplier === 0) continue
      for (let j = k + 1; j < row.length; j++) row[j] = reduced(row[j] - multiplier * top[j], prime)
    }
  }
  return determinant
}

/** Whether the determinant is zero, as far as three primes can tell. They are wrong once in 2^78 times. */
export const vanishesModuloPrimes = (a: Rows<bigint>): boolean =>
  PRIMES.slice(0, 3).every((prime) => determinantModulo(a, prime) === 0)

/** The determinant if it is below 2^77, by the Chinese remainder theorem. Two further primes must confirm it. */
export function modularDeterminant(a: Rows<bigint>): bigint | undefined {
  let [value, modulus, confirmations] = [0n, 1n, 0]
  for (const prime of PRIMES) {
    const remainder = (x: bigint): number => reduced(Number(x % BigInt(prime)), prime)
    const shortfall = determinantModulo(a, prime) - remainder(value)
    const digit = reduced(shortfall * reciprocal(remainder(modulus), prime), prime)
    confirmations = digit === 0 ? confirmations + 1 : 0
    if (confirmations === 2) return value
    value += modulus * BigInt(digit > prime / 2 ? digit - prime : digit)
    modulus *= BigInt(prime)
  }
  return undefined
}
