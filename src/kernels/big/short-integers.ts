/** Between bigints and doubles below 2^53, through memory: `Number` and `BigInt` take three times as long. */

const WORD = 2 ** 32
const LIMIT = 0x20000000000000n

const whole = /* @__PURE__ */ BigUint64Array.of(1n)
const halves = /* @__PURE__ */ new Uint32Array(whole.buffer)
const LOW = halves[0] ? 0 : 1

/** The value of a bigint that is not negative, or Infinity from 2^53 on. */
export function toShort(x: bigint): number {
  if (x >= LIMIT) return Infinity
  whole[0] = x
  return halves[1 - LOW] * WORD + halves[LOW]
}

export function fromShort(x: number): bigint {
  halves[LOW] = x
  halves[1 - LOW] = x / WORD
  return whole[0]
}

/** Euclid's algorithm on whole doubles in [0, 2^53), where the floor of a quotient is exact and quicker than `%`. */
export function gcdOfShort(x: number, y: number): number {
  let a = x
  let b = y
  while (b > 0) {
    const remainder = a - Math.floor(a / b) * b
    a = b
    b = remainder
  }
  return a
}

/** The same for bigints that are not negative. */
export function gcdOfLong(x: bigint, y: bigint): bigint {
  let a = x
  let b = y
  while (b >= LIMIT) {
    const remainder = a % b
    a = b
    b = remainder
  }
  return b ? fromShort(gcdOfShort(toShort(b), toShort(a % b))) : a
}
