/** Least-squares polynomials. Powers of x are nearly dependent, so rounding them would cost most of the digits. */

import { integerPower } from '../big/integer.js'
import { spend } from '../budget.js'
import { exactLeastSquares, toDoubles, toRatios } from '../linalg/exact.js'
import { realLeastSquares } from '../linalg/least-squares.js'
import { build } from '../linalg/rows.js'
import * as W from '../real/double-double.js'
import type { Vector } from './differences.js'

const asColumn = (x: Vector): number[][] => x.map((entry) => [entry])

/** Horner's rule in pairs of doubles. */
export function wideValue(coefficients: readonly W.Wide[], x: W.Wide): W.Wide {
  spend(20 * coefficients.length)
  return coefficients.reduceRight((sum, coefficient) => W.add(W.multiply(sum, x), coefficient), W.wide(0))
}

/** The nearest doubles, from the normal equations in whole numbers. Undefined where these would be long. */
function exactFit(x: Vector, y: Vector, degree: number): number[] | undefined {
  if (degree > 12 || x.length * (degree + 1) ** 2 > 20_000) return undefined
  const { entries, divisor } = toRatios(asColumn(x))
  if ([divisor, ...entries.flat()].some((n) => n.toString(16).length * degree > 250)) return undefined
  const scales = Array.from({ length: degree + 1 }, (_, k) => integerPower(divisor, BigInt(degree - k)))
  const powers = entries.map(([n]) => scales.map((scale, k) => integerPower(n, BigInt(k)) * scale))
  return toDoubles(exactLeastSquares({ entries: powers, divisor: scales[0] }, toRatios(asColumn(y)))).flat()
}

/** Fits in a variable that runs from about -1 to 1, refines once, and shifts the result back in pairs of doubles. */
function centredFit(x: Vector, y: Vector, degree: number): number[] {
  const [low, high] = [Math.min, Math.max].map((pick) => x.reduce((a, b) => pick(a, b)))
  const centre = low / 2 + high / 2
  const unit = 2 ** Math.round(Math.log2(high / 2 - low / 2 || 1))
  const t = x.map((entry) => W.over(W.plus(W.wide(entry), -centre), unit))
  const powers = build(x.length, degree + 1, (i, k) => t[i].hi ** k)
  let coefficients = powers[0].map(() => W.wide(0))
  for (let pass = 0; pass < 2; pass++) {
    const excess = y.map((entry, i) => W.plus(wideValue(coefficients, t[i]), -entry).hi)
    const correction = realLeastSquares(powers, asColumn(excess))
    coefficients = coefficients.map((coefficient, k) => W.plus(coefficient, -correction[k][0]))
  }
  for (let first = 0; first < degree; first++)
    for (let k = degree - 1; k >= first; k--)
      coefficients[k] = W.subtract(coefficients[k], W.times(coefficients[k + 1], centre / unit))
  return coefficients.map(({ hi }, k) => hi / unit ** k)
}

/** The coefficients from the constant up. `x` must have more different values than `degree`. */
export const fitPolynomial = (x: Vector, y: Vector, degree: number): number[] =>
  exactFit(x, y, degree) ?? centredFit(x, y, degree)
