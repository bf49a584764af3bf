/**
 * The four operations on Fractions, as in Knuth's Seminumerical Algorithms, 4.5.1: common factors go out before the
 * products are formed, so every gcd is of short numbers. Parts below 2^53 are worked on as doubles. All is exact.
 */

import { fromShort, gcdOfLong, gcdOfShort, toShort } from '../kernels/big/short-integers.js'
import type { Fraction } from './fraction.js'
import { Base } from './fraction-base.js'

const SAFE = Number.MAX_SAFE_INTEGER

/** A Fraction from parts that are in lowest terms. */
export function inLowestTerms(isNegative: boolean, n: bigint, d: bigint): Fraction {
  const x: Fraction = Object.create(Base.prototype)
  x.s = isNegative && n > 0n ? -1n : 1n
  x.n = n
  x.d = d
  return x
}

/** n / d, for safe integers with d > 0. */
export function shortRatio(n: number, d: number): Fraction {
  const common = gcdOfShort(Math.abs(n), d)
  return inLowestTerms(n < 0, fromShort(Math.abs(n) / common), fromShort(d / common))
}

/** x + y, or x - y, as doubles. Undefined if a step would not be exact. */
function shortSum(x: Fraction, y: Fraction, isDifference: boolean): Fraction | undefined {
  const xd = toShort(x.d)
  const yd = toShort(y.d)
  if (xd + yd > SAFE) return undefined
  const shared = gcdOfShort(xd, yd)
  const left = toShort(x.n) * (yd / shared)
  const right = toShort(y.n) * (xd / shared)
  if (left + right > SAFE) return undefined
  const n = isDifference ? left - right : left + right
  const common = gcdOfShort(Math.abs(n), shared)
  const d = (xd / shared) * (yd / common)
  if (d > SAFE) return undefined
  return inLowestTerms(n < 0 !== x.s < 0n, fromShort(Math.abs(n) / common), fromShort(d))
}

function longSum(x: Fraction, y: Fraction, isDifference: boolean): Fraction {
  const shared = gcdOfLong(x.d, y.d)
  const rest = x.d / shared
  const left = x.n * (y.d / shared)
  const n = isDifference ? left - y.n * rest : left + y.n * rest
  const size = n < 0n ? -n : n
  const common = gcdOfLong(size, shared)
  return inLowestTerms(n < 0n !== x.s < 0n, size / common, rest * (y.d / common))
}

const sum = (x: Fraction, y: Fraction, isDifference: boolean): Fraction =>
  shortSum(x, y, isDifference) ?? longSum(x, y, isDifference)

/** |x| times n / d. */
function product(isNegative: boolean, x: Fraction, n: bigint, d: bigint): Fraction {
  const [xn, xd, yn, yd] = [toShort(x.n), toShort(x.d), toShort(n), toShort(d)]
  if (xn + xd + yn + yd <= SAFE) {
    const first = gcdOfShort(xn, yd)
    const second = gcdOfShort(yn, xd)
    const above = (xn / first) * (yn / second)
    const below = (xd / second) * (yd / first)
    if (above + below <= SAFE) return inLowestTerms(isNegative, fromShort(above), fromShort(below))
  }
  const first = gcdOfLong(x.n, d)
  const second = gcdOfLong(n, x.d)
  return inLowestTerms(isNegative, (x.n / first) * (n / second), (x.d / second) * (d / first))
}

/** Quicker than `instanceof`. */
const isOwn = (y: unknown): y is Fraction => typeof y === 'object' && y?.constructor === Base

type Method = Fraction['add']

/** A method of fraction.js, with `operate` in front of it for an operand that is a Fraction already. */
function fronted(original: Method, operate: (x: Fraction, y: Fraction) => Fraction | undefined): Method {
  return function (this: Fraction, y?: unknown, denominator?: unknown): Fraction {
    const result = isOwn(y) && denominator === undefined ? operate(this, y) : undefined
    return result ?? Reflect.apply(original, this, [y, denominator])
  }
}

const { add, sub, mul, div } = Base.prototype

export const ARITHMETIC: Record<'add' | 'sub' | 'mul' | 'div', Method> = {
  add: fronted(add, (x, y) => sum(x, y, x.s !== y.s)),
  sub: fronted(sub, (x, y) => sum(x, y, x.s === y.s)),
  mul: fronted(mul, (x, y) => product(x.s !== y.s, x, y.n, y.d)),
  div: fronted(div, (x, y) => (y.n ? product(x.s !== y.s, x, y.d, y.n) : undefined)),
}
