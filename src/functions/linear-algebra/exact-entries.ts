/** Small systems of BigNumbers and Complex values, rounded once. Each function gives undefined for other input. */
import { isBigNumber, isComplex } from '../../core/is.js'
import type { BigNumber, Complex } from '../../core/types.js'
import { integerPower, magnitude, powerOfTen } from '../../kernels/big/integer.js'
import { SMALL_ORDER } from '../../kernels/linalg/balls.js'
import {
  exactIdentity,
  exactSolve,
  isShort,
  nearestDouble,
  type Ratios,
  toRatios,
  wholeDeterminant,
} from '../../kernels/linalg/exact.js'
import type { Rows } from '../../kernels/linalg/field.js'
import { realSolve } from '../../kernels/linalg/real-systems.js'

/** The most digits before or after the point that are worth carrying in whole numbers. */
const MAX_DIGITS = 100

const firstOf = <T>(a: Rows<unknown>, test: (x: unknown) => x is T): T | undefined =>
  a.length <= SMALL_ORDER ? a.flat().find(test) : undefined

/** A BigNumber that fills most of its precision has probably been rounded, and exact work on it would mislead. */
const isTyped = (x: unknown): x is BigNumber | number =>
  isBigNumber(x)
    ? x.isFinite() &&
      Math.abs(x.e) < MAX_DIGITS &&
      x.sd() <= Math.min(Object(x.constructor).precision / 2, MAX_DIGITS)
    : Number.isSafeInteger(x)

function decimalRatios(a: Rows<unknown>): Ratios | undefined {
  if (!a.every((row): row is (BigNumber | number)[] => row.every(isTyped))) return undefined
  const places = a.flat().reduce<number>((most, x) => Math.max(most, isBigNumber(x) ? x.dp() : 0), 0)
  return {
    entries: a.map((row) => row.map((x) => BigInt(x.toFixed(places).replace('.', '')))),
    divisor: powerOfTen(places),
  }
}

function quotientLike(model: BigNumber, n: bigint, d: bigint): BigNumber {
  const Big = Object(model.constructor)
  return n === 0n ? new Big(0) : new Big(String(n)).div(String(d))
}

export function solveBigNumbers(
  a: Rows<unknown>,
  b?: Rows<unknown>,
): Rows<BigNumber> | 'singular' | undefined {
  const model = firstOf(a, isBigNumber)
  const left = model && decimalRatios(a)
  const right = left && (b ? decimalRatios(b) : exactIdentity(a.length))
  if (!right) return undefined
  const x = exactSolve(left, right)
  return x ? x.entries.map((row) => row.map((n) => quotientLike(model, n, x.divisor))) : 'singular'
}

export function bigDeterminant(a: Rows<unknown>): BigNumber | undefined {
  const model = firstOf(a, isBigNumber)
  const ratios = model && decimalRatios(a)
  return (
    ratios &&
    quotientLike(model, wholeDeterminant(ratios.entries), integerPower(ratios.divisor, BigInt(a.length)))
  )
}

const realParts = (a: Rows<unknown>): Rows<unknown> =>
  a.map((row) => row.map((x) => (isComplex(x) ? x.re : x)))
const imaginaryParts = (a: Rows<unknown>, sign = 1): Rows<number> =>
  a.map((row) => row.map((x) => (isComplex(x) ? sign * x.im : 0)))

const complexLike = (model: Complex, re: number, im: number): Complex =>
  new (Object(model.constructor))(re, im)

/** A complex system is a real one of twice the order. */
export function solveComplex(a: Rows<unknown>, b: Rows<unknown>): Rows<Complex> | 'singular' | undefined {
  const model = 2 * a.length <= SMALL_ORDER && (firstOf(a, isComplex) ?? firstOf(b, isComplex))
  if (!model) return undefined
  const [re, im, minusIm] = [realParts(a), imaginaryParts(a), imaginaryParts(a, -1)]
  const x = realSolve(
    [...re.map((row, i) => [...row, ...minusIm[i]]), ...re.map((row, i) => [...im[i], ...row])],
    [...realParts(b), ...imaginaryParts(b)],
  )
  if (!Array.isArray(x)) return x
  return a.map((_, i) => x[i].map((part, j) => complexLike(model, part, x[a.length + i][j])))
}

/** Modulo T² + 1, the whole number T squares to -1 as i does. If it is large enough, both parts can be read off. */
export function complexDeterminant(a: Rows<unknown>): Complex | undefined {
  const model = 2 * a.length <= SMALL_ORDER && firstOf(a, isComplex)
  if (!model) return undefined
  const parts = [...realParts(a), ...imaginaryParts(a)]
  if (!isShort(parts)) return undefined
  const { entries, divisor } = toRatios(parts)
  const [re, im] = [entries.slice(0, a.length), entries.slice(a.length)]
  const unit = re.reduce(
    (bound, row, i) => bound * [...row, ...im[i]].reduce((sum, x) => sum + magnitude(x), 1n),
    4n,
  )
  const centered = (x: bigint, modulus: bigint): bigint => {
    const rest = x % modulus
    return 2n * magnitude(rest) > modulus ? rest - (rest < 0n ? -modulus : modulus) : rest
  }
  const both = centered(
    wholeDeterminant(re.map((row, i) => row.map((x, j) => x + unit * im[i][j]))),
    unit * unit + 1n,
  )
  const real = centered(both, unit)
  const scale = integerPower(divisor, BigInt(a.length))
  return complexLike(model, nearestDouble(real, scale), nearestDouble((both - real) / unit, scale))
}
