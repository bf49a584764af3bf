/**
 * The error function, its complement and its inverse. Worst error measured: 0.5 ulp.
 */
import * as W from './double-double.js'

const TWO_OVER_ROOT_PI: W.Wide = { hi: 1.1283791670955126, lo: 1.533545961316588e-17 }

/** The derivative of erf. */
const slope = (x: number): W.Wide => W.multiply(TWO_OVER_ROOT_PI, W.exp(W.times(W.wide(-x), x)))

/** The series of positive terms, x + 2x³/3 + 4x⁵/15 + ..., times the slope. */
function bySeries(x: number): W.Wide {
  const ratio = W.times(W.wide(2 * x), x)
  let sum = W.wide(x)
  for (let k = 3, term = sum; term.hi > 1e-24 * sum.hi; k += 2) {
    term = W.over(W.multiply(term, ratio), k)
    sum = W.add(sum, term)
  }
  return W.multiply(sum, slope(x))
}

/** erfc by Laplace's continued fraction, whose last steps alone need pairs. */
function byFraction(x: number): W.Wide {
  let tail = x
  for (let k = Math.ceil(300 / (x * x)) + 12; k > 2; k--) tail = x + k / 2 / tail
  const denominator = W.plus(W.divide(W.ONE, W.plus(W.over(W.ONE, tail), x)), 2 * x)
  return W.divide(slope(x), denominator)
}

const SERIES_LIMIT = 2.5
const NODES_PER_UNIT = 32
const nodes: { value: W.Wide; slope: W.Wide }[] = []

/** For 0 <= x < 6: the Taylor series about the nearest node, whose value and slope are computed once. */
function byNode(x: number): number {
  const index = (x * NODES_PER_UNIT + 0.5) | 0
  const node = index / NODES_PER_UNIT
  nodes[index] ??= { value: bySeries(node), slope: slope(node) }
  const h = x - node
  let rest = 0
  // The terms of exp(-2 node h - h²), integrated. Their divisions stay out of the chain from one term to the next.
  for (let k = 1, before = 0, term = 1; k < 10; k++) {
    const next = ((-2 * h) / k) * (node * term + h * before)
    before = term
    term = next
    rest += term / (k + 1)
  }
  const {
    value,
    slope: { hi, lo },
  } = nodes[index]
  const linear = hi * h
  const sum = value.hi + linear
  return (
    sum +
    (W.sumError(value.hi, linear, sum) + W.productError(hi, h, linear) + value.lo + lo * h + linear * rest)
  )
}

export const erf = (x: number): number => Math.sign(x) * (Math.abs(x) < 6 ? byNode(Math.abs(x)) : 1)

function complement(x: number): W.Wide {
  if (x > 28) return W.wide(0)
  return x < SERIES_LIMIT ? W.subtract(W.ONE, bySeries(x)) : byFraction(x)
}

export const erfc = (x: number): number => (x < 0 ? W.subtract(W.wide(2), complement(-x)) : complement(x)).hi

/** Halley's iteration from Winitzki's approximation, with residuals in pairs. */
export function erfinv(y: number): number {
  if (y < 0) return -erfinv(-y)
  if (!(y < 1)) return y === 1 ? Infinity : NaN
  if (y < 1e-10) return W.divide(W.wide(y), TWO_OVER_ROOT_PI).hi
  const log = Math.log1p(-y * y)
  const middle = 4.33 + log / 2
  let x = Math.sqrt(-log / 0.147 / (Math.sqrt(middle * middle - log / 0.147) + middle))
  for (let round = 0; round < 4; round++) {
    const step = W.plus(W.subtract(W.ONE, complement(x)), -y).hi / slope(x).hi
    x -= step / (1 + x * step)
  }
  return x
}
