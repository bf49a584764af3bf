/**
 * The gamma function and its kin: Stirling's series in pairs of doubles, after a shift of small arguments,
 * and below 16 Taylor series about nodes computed that way. Worst error measured: 0.5 ulp, and 0.6 for lgamma.
 */
import * as W from './double-double.js'
import * as quick from './quick-pairs.js'

/** B₂, B₄, ..., B₂₄. */
export const BERNOULLI: readonly W.Wide[] = /* @__PURE__ */ [
  [1, 6],
  [-1, 30],
  [1, 42],
  [-1, 30],
  [5, 66],
  [-691, 2730],
  [7, 6],
  [-3617, 510],
  [43867, 798],
  [-174611, 330],
  [854513, 138],
  [-236364091, 2730],
].map(([numerator, denominator]) => W.over(W.wide(numerator), denominator))

/** The coefficients of 1/x, 1/x³, ... in Stirling's series. */
export const STIRLING: readonly W.Wide[] = /* @__PURE__ */ BERNOULLI.map((b, k) =>
  W.over(b, (2 * k + 2) * (2 * k + 1)),
)

/** From here on the series is good to 26 digits. */
export const ASYMPTOTIC = 16

export const LOG_TWO_PI: W.Wide = { hi: 1.8378770664093456, lo: -7.756588316134483e-17 }

function stirling(x: W.Wide): W.Wide {
  const inverseSquare = W.divide(W.ONE, W.multiply(x, x))
  let tail = 0
  for (let k = STIRLING.length - 1; k > 2; k--) tail = tail * inverseSquare.hi + STIRLING[k].hi
  let sum = W.wide(tail)
  for (let k = 2; k >= 0; k--) sum = W.add(W.multiply(sum, inverseSquare), STIRLING[k])
  const main = W.add(W.multiply(W.plus(x, -0.5), W.plus(W.log(x), -1)), W.times(W.plus(LOG_TWO_PI, -1), 0.5))
  return W.add(main, W.divide(sum, x))
}

/** log Γ(x) for x > 0, to about 1e-26 or 30 digits. */
export function logGamma(x: W.Wide): W.Wide {
  if (x.hi >= ASYMPTOTIC) return stirling(x)
  let rising = W.ONE
  let shifted = x
  for (; shifted.hi < ASYMPTOTIC; shifted = W.plus(shifted, 1)) rising = W.multiply(rising, shifted)
  return W.subtract(stirling(shifted), W.log(rising))
}

/** e^exponent / Γ(x), which is 0 at the poles. The exponent lets a caller cancel what would overflow. */
export function expOverGamma(exponent: W.Wide, x: W.Wide): W.Wide {
  if (x.hi > 0) return W.exp(W.subtract(exponent, logGamma(x)))
  const sine = W.divide(W.sinPi(x), W.PI)
  return sine.hi === 0 ? sine : W.multiply(sine, W.exp(W.add(exponent, logGamma(W.subtract(W.ONE, x)))))
}

/** The Taylor series of log Γ about a point. The zeros at 1 and 2 are such points, so nothing cancels there. */
interface Node {
  logarithm: W.Wide
  slope: W.Wide
  /** The coefficients of h², h³, ... */
  higher: number[]
}

export const NODES_PER_UNIT = 32
const LOWEST_NODE = 0.75
const nodes = /* @__PURE__ */ W.table<Node>((ASYMPTOTIC + 2) * NODES_PER_UNIT)

/** The sum of (x + n)^-s over n >= 0, by Euler–Maclaurin summation. */
function hurwitzZeta(s: number, x: number): number {
  const cut = x + ASYMPTOTIC
  let sum = cut / (s - 1) + 0.5
  for (let k = 2, factor = s / (2 * cut); k <= 12; k += 2) {
    sum += BERNOULLI[k / 2 - 1].hi * factor
    factor *= ((s + k - 1) * (s + k)) / ((k + 1) * (k + 2) * cut * cut)
  }
  sum /= cut ** s
  for (let n = ASYMPTOTIC - 1; n >= 0; n--) sum += (x + n) ** -s
  return sum
}

function makeNode(x: number): Node {
  const logarithm = x === 1 || x === 2 ? W.wide(0) : logGamma(W.wide(x))
  const higher = Array.from({ length: 10 }, (_, k) => ((-1) ** k * hurwitzZeta(k + 2, x)) / (k + 2))
  return { logarithm, slope: positiveDigamma(W.wide(x)), higher }
}

export function nodeAt(index: number): Node {
  nodes[index] ??= makeNode(index / NODES_PER_UNIT)
  return nodes[index]
}

/** log Γ(x + shift) by the nearest node, for a whole shift that brings x to where there are nodes. */
function byNode(x: number, shift: number): W.Wide {
  const nearest = (x * NODES_PER_UNIT + 0.5) | 0
  const { logarithm, slope, higher } = nodeAt(nearest + shift * NODES_PER_UNIT)
  const h = x - nearest / NODES_PER_UNIT
  if (h === 0) return logarithm
  const square = h * h
  let rest = 0
  for (let k = higher.length - 2; k >= 0; k -= 2) rest = rest * square + (higher[k] + higher[k + 1] * h)
  const linear = slope.hi * h
  const sum = logarithm.hi + linear
  const lost = W.sumError(logarithm.hi, linear, sum) + W.productError(slope.hi, h, linear)
  return W.normalize(sum, lost + logarithm.lo + slope.lo * h + rest * square)
}

/** Stirling's series for log Γ(x) or, with a `shift` of 1, log Γ(x + 1), which has one log x more. */
function quickStirling(x: number, shift: number): W.Wide {
  const inverse = 1 / x
  const square = inverse * inverse
  let series = 0
  for (let k = 7; k > 0; k--) series = (series + STIRLING[k].hi) * square
  const { hi, lo } = quick.log(x)
  // x + half may not be a double, so its two products are kept apart.
  const half = shift - 0.5
  const product = x * (hi - 1)
  const terms = W.plus(W.plus(W.times(LOG_TWO_PI, 0.5), half * hi), product)
  const small = W.productError(x, hi - 1, product) + (x + half) * lo + series * inverse
  return W.add(terms, W.plus(W.over(STIRLING[0], x), small))
}

/** log Γ(x + shift) for x > 0 and a shift of 0 or 1. Off by 2^-61 at most where Γ is finite. */
function quickLogGamma(x: number, shift: number): W.Wide {
  if (x >= ASYMPTOTIC) return x < 1e15 ? quickStirling(x, shift) : stirling(W.plus(W.wide(x), shift))
  return x + shift < LOWEST_NODE ? W.subtract(byNode(x, 1), quick.log(x)) : byNode(x, shift)
}

/** Γ(x + shift), correctly rounded. */
const positiveGamma = (x: number, shift: number): number =>
  quick.rounded(quick.exp(quickLogGamma(x, shift))) || W.exp(logGamma(W.plus(W.wide(x), shift))).hi

const MAX_FACTORIAL = 170
const factorials = [1]

function factorialOfWhole(n: number): number {
  if (factorials.length === 1) {
    for (let k = 1n, product = 1n; k <= MAX_FACTORIAL; product *= ++k) factorials.push(Number(product))
  }
  return factorials[n]
}

/** Γ(x), and Infinity at the poles. */
export function gamma(x: number): number {
  if (x > MAX_FACTORIAL + 2) return Infinity
  if (Number.isInteger(x)) return x > 0 && x <= MAX_FACTORIAL + 1 ? factorialOfWhole(x - 1) : Infinity
  if (!Number.isFinite(x)) return NaN
  if (Math.abs(x) < 1e-20) return 1 / x
  if (x > 0) return positiveGamma(x, 0)
  const factor = W.divide(W.PI, W.sinPi(W.wide(x)))
  const size = W.log(factor.hi < 0 ? W.negate(factor) : factor)
  return Math.sign(factor.hi) * W.exp(W.subtract(size, logGamma(W.plus(W.ONE, -x)))).hi
}

/** Γ(x + 1), without the rounding of x + 1. NaN for x < 0. */
export function factorial(x: number): number {
  if (x < 0) return NaN
  return x % 1 ? positiveGamma(x, 1) : gamma(x + 1)
}

/** log Γ(x), and NaN for x < 0. */
export function lgamma(x: number): number {
  if (!(x > 0 && x < Infinity)) return x >= 0 ? Infinity : NaN
  const value = quickLogGamma(x, 0)
  return x < ASYMPTOTIC ? value.hi + 0 : quick.rounded(value) || stirling(W.wide(x)).hi
}

function positiveDigamma(x: W.Wide): W.Wide {
  let sum = W.wide(0)
  let shifted = x
  for (; shifted.hi < ASYMPTOTIC; shifted = W.plus(shifted, 1)) sum = W.add(sum, W.divide(W.ONE, shifted))
  const inverseSquare = W.divide(W.ONE, W.multiply(shifted, shifted))
  const series = BERNOULLI.reduceRight(
    (tail, b, k) => W.multiply(W.add(tail, W.over(b, 2 * k + 2)), inverseSquare),
    W.wide(0),
  )
  return W.subtract(W.log(shifted), W.add(W.add(sum, series), W.divide(W.wide(0.5), shifted)))
}

/** The positive zero of ψ, and the Taylor coefficients there. */
const ROOT: W.Wide = { hi: 1.4616321449683622, lo: 9.549995429965697e-17 }
const AT_ROOT = [0.9676722454476212, -0.4427631689835921]

/** ψ(x) = Γ'(x) / Γ(x), and NaN at the poles. */
export function digamma(x: number): number {
  const h = W.plus(W.negate(ROOT), x)
  if (Math.abs(h.hi) < 1e-9) return W.times(h, AT_ROOT[0] + h.hi * AT_ROOT[1]).hi
  if (x > 0) return positiveDigamma(W.wide(x)).hi
  if (!(x % 1)) return NaN
  const cotangent = W.divide(W.cosPi(W.wide(x)), W.sinPi(W.wide(x)))
  return W.subtract(positiveDigamma(W.plus(W.ONE, -x)), W.multiply(W.PI, cotangent)).hi
}

/** log |Γ(x)| and the sign of Γ(x). */
function signedLogGamma(x: W.Wide): [W.Wide, number] {
  if (x.hi > 0) return [logGamma(x), 1]
  const sine = W.sinPi(x)
  const sign = sine.hi < 0 ? -1 : 1
  return [W.subtract(W.log(W.divide(W.PI, W.times(sine, sign))), logGamma(W.subtract(W.ONE, x))), sign]
}

/** log |B(a, b)| and the sign of B(a, b). */
export function logBeta(a: number, b: number): [W.Wide, number] {
  if (Math.abs(a) < Math.abs(b)) return logBeta(b, a)
  const [second, secondSign] = signedLogGamma(W.wide(b))
  if (a > 1e10 && a > 1e10 * Math.abs(b)) {
    // The logarithms of Γ(a) and Γ(a + b) would cancel, so their difference is expanded in 1 / a.
    const correction = (b / a) * (b - 1) * (0.5 - (2 * b - 1) / (12 * a))
    return [W.plus(W.subtract(second, W.times(W.log(W.wide(a)), b)), -correction), secondSign]
  }
  const [first, firstSign] = signedLogGamma(W.wide(a))
  const [both, bothSign] = signedLogGamma(W.plus(W.wide(a), b))
  return [W.subtract(W.add(first, second), both), firstSign * secondSign * bothSign]
}

/** B(a, b) = Γ(a) Γ(b) / Γ(a + b). */
export function beta(a: number, b: number): number {
  if (Math.max(a, b) === Infinity) return Math.min(a, b) > 0 ? 0 : NaN
  const [size, sign] = logBeta(a, b)
  return sign * W.exp(size).hi
}
