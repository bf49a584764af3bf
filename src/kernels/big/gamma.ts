/**
 * The gamma function to `digits` digits: exact products for small integers, else Stirling's series after a
 * shift. Worst error measured: 0.5 ulp, after rounding.
 */
import { spend } from '../budget.js'
import { pi, sinPi } from './circular.js'
import { exp, log, MAX_ORDER } from './exponential.js'
import { bitsFor, cachedConstant, costOf, fromFixed, logFixed, piFixed, resolve, toFixed } from './fixed.js'
import * as F from './float.js'
import { type Float, HALF, ONE, type Outcome } from './float.js'
import { exactFactorial } from './integer.js'

/** The tangent numbers 1, 2, 16, ..., and the last column of Brent and Harvey's triangle (2011), to extend them. */
const tangents = [1n]
let column = [1n]

function tangentNumber(n: number): bigint {
  for (let j = tangents.length + 1; j <= n; j++) {
    spend(j * j)
    const next = [BigInt(j - 1) * column[0]]
    for (let k = 2; k <= j; k++)
      next.push(BigInt(j - k) * (column[k - 1] ?? 0n) + BigInt(j - k + 2) * next[k - 2])
    column = next
    tangents.push(next[j - 1])
  }
  return tangents[n - 1]
}

const coefficients: ((bits: number) => bigint)[] = []

/** B₂ₖ / (2k (2k - 1)), in fixed point. */
function coefficient(k: number, bits: number): bigint {
  coefficients[k] ??= cachedConstant((places) => {
    const four = 1n << BigInt(2 * k)
    return (tangentNumber(k) << BigInt(places)) / (four * (four - 1n) * BigInt(k % 2 ? 2 * k - 1 : 1 - 2 * k))
  })
  return coefficients[k](bits)
}

const logTwoPi = /* @__PURE__ */ cachedConstant((bits) => logFixed(piFixed(bits + 1), bits))

/** Where the series starts. A longer shift saves Bernoulli numbers, whose cost is cubic. */
const asymptotic = (digits: number): number => Math.ceil(Math.max(0.8 * digits, digits ** 2 / 1500)) + 4

/** log Γ(z) for z >= asymptotic(digits), to `digits` significant digits. */
function stirling(z: Float, digits: number): Float {
  const main = F.subtract(F.multiply(F.subtract(z, HALF, digits), log(z, digits), digits), z, digits)
  const size = F.order(z)
  if (size > digits) return main
  let terms = 1
  for (let reached = size; reached < digits; terms++) {
    reached += 2 * size - Math.log10((2 * terms * (2 * terms - 1)) / (2 * Math.PI) ** 2)
  }
  const bits = bitsFor(digits)
  const shift = BigInt(bits)
  const inverse = (1n << (2n * shift)) / toFixed(z, bits)
  const inverseSquare = (inverse * inverse) >> shift
  let sum = 0n
  for (let k = terms; k > 0; k--) {
    spend(costOf(bits))
    sum = ((sum * inverseSquare) >> shift) + coefficient(k, bits)
  }
  return F.add(main, fromFixed(((sum * inverse) >> shift) + logTwoPi(bits) / 2n, bits), digits)
}

/** x (x + 1) ... (x + 2 pairs). Factors from opposite ends are paired, which halves the long multiplications. */
function rising(x: Float, pairs: number, digits: number): Float {
  const bits = bitsFor(digits)
  const shift = BigInt(bits)
  const fixed = toFixed(x, bits)
  const common = ((fixed * fixed) >> shift) + fixed * BigInt(2 * pairs + 1)
  const rough = F.estimate(x)
  let product = 1n << shift
  let grown = 0
  for (let k = 1; k <= pairs; k++) {
    spend(costOf(bits))
    const opposite = 2 * pairs + 1 - k
    const dropped = Math.floor(grown)
    grown += Math.log2((rough + k) * (rough + opposite))
    product =
      (product * (common + (BigInt(k * opposite) << shift))) >> BigInt(bits + Math.floor(grown) - dropped)
  }
  return F.multiply(x, fromFixed(product << BigInt(Math.floor(grown)), bits), digits)
}

/** For x > 0, a logarithm L and a divisor D with Γ(x) = e^L / D. */
function parts(x: Float, digits: number): [Float, Float] {
  const pairs = Math.ceil((asymptotic(digits) - F.estimate(x)) / 2)
  if (pairs <= 0) return [stirling(x, digits), ONE]
  return [stirling(F.add(x, F.whole(2 * pairs + 1), digits), digits), rising(x, pairs, digits)]
}

/** Γ(x) for x that is no pole. */
export function gammaOffPoles(x: Float, digits: number): Float {
  const size = F.estimate(x)
  if (x.m > 0n && size < 8 * digits && F.isInteger(x)) {
    return F.truncate(F.whole(exactFactorial(Math.round(size) - 1)), digits)
  }
  if (x.m < 0n) {
    const mirrored = gammaOffPoles(F.subtract(ONE, x, digits + MAX_ORDER), digits)
    return F.divide(pi(digits), F.multiply(sinPi(x, digits), mirrored, digits), digits)
  }
  // The digits of the logarithm before its point are lost to the exponential.
  const lost = Math.ceil(Math.min(Math.log10(size + digits), MAX_ORDER)) + 1
  const [logarithm, divisor] = parts(x, digits + lost)
  return F.divide(exp(logarithm, digits), divisor, digits)
}

export const isPole = (x: Float): boolean => x.m <= 0n && F.isInteger(x)

export const gamma = (x: Float, digits: number): Outcome => (isPole(x) ? Infinity : gammaOffPoles(x, digits))

export const factorial = (x: Float, digits: number): Float =>
  gammaOffPoles(F.add(x, ONE, digits + MAX_ORDER), digits)

/** log Γ(x) for x > 0. */
export function logGamma(x: Float, digits: number): Float {
  const size = F.estimate(x)
  const at = (places: number): Float => {
    const [logarithm, divisor] = parts(x, places)
    return F.subtract(logarithm, log(divisor, places), places)
  }
  if (size < 0.5 || size > 2.5) return at(digits + 4)
  if (F.isInteger(x)) return F.whole(0)
  return resolve(digits, (bits) => toFixed(at(Math.ceil(bits * Math.log10(2)) + 6), bits))
}

export const lgamma = (x: Float, digits: number): Outcome => (x.m < 0n ? NaN : logGamma(x, digits))
