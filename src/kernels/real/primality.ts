/**
 * The Baillie–PSW test: a strong Fermat test to base 2, then a Lucas test with Q = 1 (Baillie, Fiori and
 * Wagstaff 2021). It is proven for n < 2^64, and no composite is known to pass it.
 */

import { integerPower, integerSqrt } from '../big/integer.js'
import { spend } from '../budget.js'
import { modBigInts, powerModulo } from './divisibility.js'

/** Up to here, trial division is quicker than arithmetic on bigints. */
const TRIAL_LIMIT = 2 ** 28

/** n as odd × 2^twos. */
function splitTwos(n: bigint): [odd: bigint, twos: number] {
  const twos = (n & -n).toString(2).length - 1
  return [n >> BigInt(twos), twos]
}

function passesFermat(n: bigint): boolean {
  const [odd, twos] = splitTwos(n - 1n)
  let power = powerModulo(2n, odd, n)
  if (power === 1n) return true
  for (let i = 0; i < twos; i++, power = (power * power) % n) {
    if (power === n - 1n) return true
    spend(twos)
  }
  return false
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [top % bottom, bottom, 1]
  while (a) {
    const [odd, twos] = splitTwos(a)
    if (twos % 2 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign
    ;[a, n] = [n % odd, odd]
  }
  return n === 1n ? sign : 0
}

function passesLucas(n: bigint): boolean {
  // For a square, the search for P would not end.
  if (integerPower(integerSqrt(n), 2n) === n) return false
  let p = 3n
  while (jacobi(p * p - 4n, n) !== -1) p++
  const [odd, twos] = splitTwos(n + 1n)
  const bits = odd.toString(2)
  let [v, next] = [2n, p]
  for (const bit of bits) {
    spend(bits.length)
    const between = modBigInts(v * next - p, n)
    ;[v, next] =
      bit === '1' ? [between, modBigInts(next * next - 2n, n)] : [modBigInts(v * v - 2n, n), between]
  }
  if ((v === 2n || v === n - 2n) && (2n * next - p * v) % n === 0n) return true
  for (let i = 1; i < twos; i++, v = modBigInts(v * v - 2n, n)) {
    if (v === 0n) return true
    spend(twos)
  }
  return false
}

export function isPrimeBigInt(n: bigint): boolean {
  const size = Number(n)
  if (size < TRIAL_LIMIT) return isPrimeNumber(size)
  for (let divisor = 2n; divisor < 50n; divisor++) if (n % divisor === 0n) return false
  return passesFermat(n) && passesLucas(n)
}

export function isPrimeNumber(n: number): boolean {
  if (!Number.isInteger(n) || n < 2) return false
  if (n % 2 === 0 || n % 3 === 0) return n < 4
  if (n >= TRIAL_LIMIT) return isPrimeBigInt(BigInt(n))
  for (let divisor = 5; divisor * divisor <= n; divisor += 6) {
    if (n % divisor === 0 || n % (divisor + 2) === 0) return false
  }
  return true
}
