/**
 * Arithmetic on pairs of doubles, good to about 31 digits (Dekker 1971; Hida, Li and Bailey 2001).
 * A kernel that works in pairs and rounds once is right to the last digit. Overflow gives an infinity.
 */

/** The unevaluated sum `hi + lo`, of which `hi` is the nearest double. */
export interface Wide {
  readonly hi: number
  readonly lo: number
}

export const wide = (hi: number): Wide => ({ hi, lo: 0 })

export const ONE: Wide = { hi: 1, lo: 0 }
export const PI: Wide = { hi: Math.PI, lo: 1.2246467991473532e-16 }
export const LN2: Wide = { hi: Math.LN2, lo: 2.3190468138462996e-17 }

/** The pair for a sum whose second term is the smaller. */
export function normalize(large: number, small: number): Wide {
  const correction = small - small === 0 ? small : 0
  const hi = large + correction
  return { hi, lo: correction - (hi - large) || 0 }
}

/** What the rounded `sum` of a and b lost. */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a
  return a - (sum - part) + (b - part)
}

const SPLITTER = 134217729

/** What the rounded `product` of a and b lost. */
export function productError(a: number, b: number, product: number): number {
  const a1 = SPLITTER * a - (SPLITTER * a - a)
  const b1 = SPLITTER * b - (SPLITTER * b - b)
  return a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1)
}

export const negate = (x: Wide): Wide => ({ hi: -x.hi, lo: -x.lo })

export function add(x: Wide, y: Wide): Wide {
  const sum = x.hi + y.hi
  return normalize(sum, sumError(x.hi, y.hi, sum) + (x.lo + y.lo))
}

export function subtract(x: Wide, y: Wide): Wide {
  const sum = x.hi - y.hi
  return normalize(sum, sumError(x.hi, -y.hi, sum) + (x.lo - y.lo))
}

export function plus(x: Wide, y: number): Wide {
  const sum = x.hi + y
  return normalize(sum, sumError(x.hi, y, sum) + x.lo)
}

export function multiply(x: Wide, y: Wide): Wide {
  const product = x.hi * y.hi
  return normalize(product, productError(x.hi, y.hi, product) + (x.hi * y.lo + x.lo * y.hi))
}

export function times(x: Wide, y: number): Wide {
  const product = x.hi * y
  return normalize(product, productError(x.hi, y, product) + x.lo * y)
}

/** a b + c d, or a b - c d for a `sign` of -1. In one step it makes no pairs on the way, which are the main cost. */
export function products(a: Wide, b: Wide, sign: 1 | -1, c: Wide, d: Wide): Wide {
  const first = a.hi * b.hi
  const second = c.hi * d.hi
  const sum = first + sign * second
  const rest =
    productError(a.hi, b.hi, first) +
    (a.hi * b.lo + a.lo * b.hi) +
    sign * (productError(c.hi, d.hi, second) + (c.hi * d.lo + c.lo * d.hi))
  return normalize(sum, sumError(first, sign * second, sum) + rest)
}

export function divide(x: Wide, y: Wide): Wide {
  const quotient = x.hi / y.hi
  const back = quotient * y.hi
  return normalize(
    quotient,
    (x.hi - back - productError(quotient, y.hi, back) + x.lo - quotient * y.lo) / y.hi,
  )
}

export const over = (x: Wide, y: number): Wide => divide(x, wide(y))

export function sqrt(x: Wide): Wide {
  const root = Math.sqrt(x.hi)
  return normalize(root, subtract(x, times(wide(root), root)).hi / (2 * root))
}

const powersOfTwo = /* @__PURE__ */ new Float64Array(2001)

/** 2^n for |n| <= 1000, from a table: the operator is as slow as a logarithm. */
export function powerOfTwo(n: number): number {
  powersOfTwo[n + 1000] ||= 2 ** n
  return powersOfTwo[n + 1000]
}

/** x × 2^n, in two steps so that the factor itself stays in range. */
export function scale(x: Wide, n: number): Wide {
  const first = powerOfTwo(n >> 1)
  const second = n & 1 ? 2 * first : first
  return { hi: x.hi * first * second, lo: x.lo * first * second }
}

/** For |r| < 1/150: the Taylor series times 720, whose leading coefficients are then exact. */
function tinyExpm1(r: Wide): Wide {
  let sum = wide(1 + (r.hi / 7) * (1 + (r.hi / 8) * (1 + (r.hi / 9) * (1 + r.hi / 10))))
  for (let k = 6, coefficient = 6; k > 1; coefficient *= --k) sum = plus(multiply(sum, r), coefficient)
  return over(multiply(sum, r), 720)
}

/** For |x| < 0.4: the series at x / 64, then six doublings. */
function smallExpm1(x: Wide): Wide {
  let sum = tinyExpm1(scale(x, -6))
  for (let k = 0; k < 6; k++) sum = multiply(sum, plus(sum, 2))
  return sum
}

/** Room for values that are computed on first use. V8 would make a slow dictionary of an array that grew with gaps. */
export const table = <T = Wide>(length: number): T[] => new Array(length)

/** exp and log reduce their arguments to the nearest of these nodes, whose values are computed on first use. */
const NODES = 256
const exponentials = /* @__PURE__ */ table(NODES)
const logarithms = /* @__PURE__ */ table(2 * NODES)

export function exp(x: Wide): Wide {
  if (!(Math.abs(x.hi) < 750)) return wide(Math.exp(x.hi))
  const twos = Math.round(x.hi / Math.LN2)
  const reduced = subtract(x, times(LN2, twos))
  const node = Math.round(reduced.hi * NODES)
  exponentials[node + NODES / 2] ??= plus(smallExpm1(wide(node / NODES)), 1)
  return scale(
    multiply(exponentials[node + NODES / 2], plus(tinyExpm1(plus(reduced, -node / NODES)), 1)),
    twos,
  )
}

export const expm1 = (x: Wide): Wide => (Math.abs(x.hi) < 0.4 ? smallExpm1(x) : plus(exp(x), -1))

/** For x near 1: one Newton step from the host's logarithm. */
function logOfNode(x: number): Wide {
  const guess = Math.log(x)
  return normalize(guess, -plus(smallExpm1(wide(guess)), 1 - x).hi / x)
}

/** k log 2 + log c + 2 atanh((m - c) / (m + c)), for x = 2^k m and the node c nearest to m. */
export function log(x: Wide): Wide {
  if (!(x.hi > 0 && x.hi < Infinity)) return wide(Math.log(x.hi))
  const twos = Math.round(Math.log2(x.hi))
  const reduced = scale(x, -twos)
  const index = Math.round(reduced.hi * NODES)
  const node = index / NODES
  logarithms[index] ??= logOfNode(node)
  const t = divide(plus(reduced, -node), plus(reduced, node))
  const square = multiply(t, t)
  const rest = square.hi * square.hi * (3 / 5 + square.hi * (3 / 7 + square.hi / 3))
  return add(add(times(LN2, twos), logarithms[index]), over(multiply(t, plus(plus(square, rest), 3)), 1.5))
}

/** The series of sin(x) / x in x², and how many of its terms need more than a double for |x| <= π / 2. */
const sineSeries: Wide[] = []
const SINE_TERMS = 17
const WIDE_SINE_TERMS = 10

/** sin(πx): exact reduction to a quarter turn, then the Taylor series. */
export function sinPi(x: Wide): Wide {
  const turns = Math.round(x.hi)
  const rest = plus(x, -turns)
  const signed = turns % 2 ? negate(rest) : rest
  if (rest.lo === 0 && Math.abs(rest.hi) === 0.5) return wide(2 * signed.hi)
  for (let k = sineSeries.length; k < SINE_TERMS; k++)
    sineSeries.push(k === 0 ? ONE : over(sineSeries[k - 1], -2 * k * (2 * k + 1)))
  const angle = multiply(PI, signed)
  const square = multiply(angle, angle)
  let tail = 0
  for (let k = SINE_TERMS - 1; k >= WIDE_SINE_TERMS; k--) tail = tail * square.hi + sineSeries[k].hi
  let sum = wide(tail)
  for (let k = WIDE_SINE_TERMS - 1; k >= 0; k--) sum = add(multiply(sum, square), sineSeries[k])
  return multiply(sum, angle)
}

export const cosPi = (x: Wide): Wide => sinPi(plus(plus(x, -2 * Math.round(x.hi / 2)), 0.5))
