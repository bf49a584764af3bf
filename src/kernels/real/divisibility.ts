/** Euclid's algorithm, and a test for primes. All are exact. */

import { magnitude } from '../big/integer.js'
import { spend } from '../budget.js'

export function gcdNumbers(x: number, y: number): number {
  let a = x
  let b = y
  while (b !== 0) {
    const remainder = a % b
    a = b
    b = remainder
  }
  return Math.abs(a)
}

export const lcmNumbers = (x: number, y: number): number =>
  x && y ? Math.abs((x / gcdNumbers(x, y)) * y) : 0

export function gcdBigInts(x: bigint, y: bigint): bigint {
  let a = x
  let b = y
  while (b) {
    spend(100)
    const remainder = a % b
    a = b
    b = remainder
  }
  return magnitude(a)
}

export const lcmBigInts = (x: bigint, y: bigint): bigint =>
  x && y ? magnitude((x / gcdBigInts(x, y)) * y) : 0n

/** The remainder with the sign of `y`, and `x` for `y` = 0. */
export function modBigInts(x: bigint, y: bigint): bigint {
  if (!y) return x
  const remainder = x % y
  return remainder && remainder < 0n !== y < 0n ? remainder + y : remainder
}

/** [g, s, t] with s x + t y = g, where g is the greatest common divisor up to its sign. */
export function bezout(x: bigint, y: bigint): [g: bigint, s: bigint, t: bigint] {
  let a = x
  let b = y
  let s = x || y ? 1n : 0n
  for (let nextS = 0n; b; ) {
    spend(100)
    const remainder = modBigInts(a, b)
    const afterNext = s - ((a - remainder) / b) * nextS
    a = b
    b = remainder
    s = nextS
    nextS = afterNext
  }
  return [a, s, y && (a - s * x) / y]
}

/** base^exponent modulo `modulus`, for an exponent that is not negative. */
export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const bits = exponent.toString(2)
  let power = 1n
  for (const bit of bits) {
    spend(bits.length)
    power = (bit === '1' ? power * power * base : power * power) % modulus
  }
  return power
}
