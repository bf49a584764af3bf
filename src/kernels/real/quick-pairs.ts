/**
 * log, exp and sinPi as pairs of doubles that are good to 62 bits or more, at a fifth of the cost of 100 bits: a table
 * that is filled on first use, and a short series in plain doubles (Tang 1989, 1990).
 */
import * as W from './double-double.js'

export const NODES = 1024

/** log 2 in two parts, of which the first has exact products with integers below 2^21. */
const LN2_HEAD = 0.6931471803691238
const LN2_TAIL = 1.9082149292705877e-10

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))
/** The leading bits of 0.75, from where a mantissa is taken up to 1.5. */
const MANTISSA_START = 0x3fe80000
const logarithms = /* @__PURE__ */ W.table(1.5 * NODES + 1)

/** Off by less than 2^-72, and 2^-62 of the result. */
export function log(x: number): W.Wide {
  if (!(x > 1e-300 && x < Infinity)) return W.log(W.wide(x))
  bits.setFloat64(0, x)
  const leading = bits.getInt32(0)
  const twos = (leading - MANTISSA_START) >> 20
  bits.setInt32(0, leading - (twos << 20))
  const mantissa = bits.getFloat64(0)
  const index = (mantissa * NODES + 0.5) | 0
  const node = index / NODES
  logarithms[index] ??= W.log(W.wide(node))
  const { hi, lo } = logarithms[index]
  // mantissa = node (1 + r + rest)
  const r = (mantissa - node) / node
  const rest = (mantissa - node - r * node - W.productError(r, node, r * node)) / node
  const square = r * r
  const series = square * (r / 3 - 0.5 + square * (r / 5 - 0.25 - square / 6))
  const whole = twos * LN2_HEAD
  const coarse = whole + hi
  const sum = coarse + r
  // Each of the two sums has the larger term first, or 0.
  return W.normalize(sum, whole - coarse + hi + (coarse - sum + r) + (twos * LN2_TAIL + lo + rest) + series)
}

const exponentials = /* @__PURE__ */ W.table(NODES)

/** Off by less than 2^-62 of the result. */
export function exp(x: W.Wide): W.Wide {
  if (!(Math.abs(x.hi) < 650)) return W.exp(x)
  const steps = Math.floor(x.hi * (NODES / Math.LN2) + 0.5) | 0
  const index = steps & (NODES - 1)
  exponentials[index] ??= W.exp(W.times(W.LN2, index / NODES))
  const { hi, lo } = exponentials[index]
  const r = x.hi - steps * (LN2_HEAD / NODES) - steps * (LN2_TAIL / NODES) + x.lo
  const square = r * r
  const series = r + square * (0.5 + r / 6 + square * (1 / 24 + r / 120))
  const rest = lo + hi * series
  const sum = hi + rest
  const power = W.powerOfTwo(steps >> 10)
  return { hi: sum * power, lo: (hi - sum + rest) * power }
}

const sines = /* @__PURE__ */ W.table(2 * NODES)

/** sin(π step / NODES), to all the digits of a pair. */
export function sineAt(step: number): W.Wide {
  const index = step & (2 * NODES - 1)
  sines[index] ??= W.sinPi(W.wide(index / NODES))
  return sines[index]
}

/** `size` × sin(π (x + quarters / 2)), off by less than 2^-68 of it before the one rounding. Zeros are exact. */
export function timesSinPi(size: W.Wide, x: W.Wide, quarters: number): number {
  if (!(Math.abs(x.hi) < 1e6 && size.hi < 1e290)) {
    const unit = quarters ? W.cosPi(x) : W.sinPi(x)
    return unit.hi && W.multiply(size, unit).hi
  }
  const nearest = Math.floor(x.hi * NODES + 0.5) | 0
  const step = nearest + (quarters * NODES) / 2
  const sine = sineAt(step)
  const cosine = sineAt(step + NODES / 2)
  const offset = x.hi - nearest / NODES
  const turn = offset + x.lo
  const h = Math.PI * turn
  const lost = W.productError(Math.PI, turn, h) + W.PI.lo * turn + Math.PI * (offset - turn + x.lo)
  const square = h * h
  const series =
    square * (sine.hi * (square * (1 / 24 - square / 720) - 0.5) + cosine.hi * h * (square / 120 - 1 / 6))
  const linear = cosine.hi * h
  const sum = sine.hi + linear
  const rest =
    sine.hi -
    sum +
    linear +
    W.productError(cosine.hi, h, linear) +
    (cosine.hi * lost + cosine.lo * h + sine.lo) +
    series
  const product = size.hi * sum
  return product + (W.productError(size.hi, sum, product) + size.lo * sum + size.hi * rest) + 0
}

/**
 * The double nearest to a value that is known within 2^-60 of itself, or NaN for the one in 64 that lies too near
 * to the middle of two doubles to tell (Ziv 1991).
 */
export const rounded = ({ hi, lo }: W.Wide): number => (hi + lo * (1 + 1 / 64) === hi ? hi : NaN)
