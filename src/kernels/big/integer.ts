/** Helpers on bigint that the other kernels here stand on. */
import { checkLimit, spend } from '../budget.js'

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n)

/** log2 |n| to about 12 digits, and -Infinity for 0. */
export function log2Of(n: bigint): number {
  const rough = Math.abs(Number(n))
  if (rough < Infinity) return Math.log2(rough)
  // A shift that leaves nothing costs nothing, so bisection is much cheaper than printing n.
  const size = magnitude(n)
  let high = 2048
  while (size >> BigInt(high)) high *= 2
  let low = high / 2 - 1
  while (high - low > 1000) {
    const middle = Math.floor((low + high) / 2)
    if (size >> BigInt(middle)) low = middle
    else high = middle
  }
  return low + Math.log2(Number(size >> BigInt(low)))
}

/** The most bits that V8 gives a bigint. */
const MOST_BITS = 2 ** 30

/** `base ** exponent`, by squaring. A user's build may lower that operator to `Math.pow`, which refuses bigints. */
export function integerPower(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) throw new RangeError('Exponent must be non-negative')
  if (base >= -1n && base <= 1n) return exponent === 0n ? 1n : exponent % 2n ? base : base * base
  if (base === 2n) return 1n << exponent
  if (exponent > 64n && Number(exponent) * log2Of(base) > MOST_BITS)
    throw new RangeError('Maximum BigInt size exceeded')
  let power = 1n
  const count = Number(exponent)
  for (let bit = 31 - Math.clz32(count); bit >= 0; bit--)
    power = (count >> bit) & 1 ? power * power * base : power * power
  return power
}

const CACHED_POWERS = 6000
const powersOfTen = new Map<number, bigint>()

export function powerOfTen(exponent: number): bigint {
  let power = powersOfTen.get(exponent)
  if (power === undefined) {
    // Working values are up to a few times as long as results.
    checkLimit('maxDigits', exponent / 4)
    power = integerPower(10n, BigInt(exponent))
    if (exponent < CACHED_POWERS) powersOfTen.set(exponent, power)
  }
  return power
}

/** The square root of `n`, at most 1 above its floor, by Newton steps that double the length. */
function nearSqrt(n: bigint, bits: number): bigint {
  if (bits <= 100) return BigInt(Math.floor(Math.sqrt(Number(n))))
  spend(bits)
  const dropped = Math.floor(bits / 4) - 2
  const shift = BigInt(dropped)
  const root = nearSqrt(n >> (shift + shift), bits - 2 * dropped)
  return (root << (shift - 1n)) + (n >> (shift + 1n)) / root
}

/** The floor of the square root. */
export function integerSqrt(n: bigint): bigint {
  const root = nearSqrt(n, Math.ceil(log2Of(n)))
  return root * root > n ? root - 1n : root
}

/** n!, by binary splitting over leaves that are multiplied as doubles while that is exact. */
export function exactFactorial(n: number): bigint {
  checkLimit('maxDigits', n * Math.log10(n / Math.E))
  const leafLength = Math.floor(53 / Math.log2(n + 2))
  const product = (low: number, count: number): bigint => {
    spend(count)
    if (count > leafLength) {
      const half = leafLength * Math.ceil(count / leafLength / 2)
      return product(low, half) * product(low + half, count - half)
    }
    let leaf = 1
    for (let k = 0; k < count; k++) leaf *= low + k
    return BigInt(leaf)
  }
  return product(1, n)
}
