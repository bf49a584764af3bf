import { defineValue, type Factory } from '../../core/define.js'
import { isBigNumber, isComplex, isFraction, isUnit } from '../../core/is.js'
import { factor, isSingular, pivot, type Scalars, solve } from '../../kernels/linalg/elimination.js'
import type { Rows } from '../../kernels/linalg/field.js'
import { realDeterminant, realSolve } from '../../kernels/linalg/real-systems.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { createUnaryMinus } from '../sign/unary-minus.js'
import { bigDeterminant, complexDeterminant, solveBigNumbers, solveComplex } from './exact-entries.js'

/** Determinants and solutions for matrices of any scalar type, in that type. */
export interface Elimination {
  scalars: Scalars<unknown>
  determinant(a: Rows<unknown>): unknown
  /** X with A X = B, where B defaults to the identity. */
  solve(a: Rows<unknown>, b?: Rows<unknown>): Rows<unknown> | 'singular'
}

function logSize(x: unknown): number {
  if (typeof x === 'number') return Math.log10(Math.abs(x))
  if (isUnit(x)) return logSize(x.value)
  if (isBigNumber(x))
    return x.isZero()
      ? -Infinity
      : x.e + Math.log10(Math.abs(Number.parseFloat(x.toExponential(3).slice(0, 6))))
  if (isComplex(x)) return Math.log10(Math.hypot(x.re, x.im))
  const size = Math.abs(Number(x))
  // An exact value outside the range of doubles is as good a pivot as any.
  return isFraction(x) && x.n !== 0n && !(size > 0 && size < Infinity) ? 0 : Math.log10(size)
}

function digits(x: unknown): number {
  if (isUnit(x)) return digits(x.value)
  return isBigNumber(x) ? Object(x.constructor).precision : isFraction(x) ? Infinity : 16
}

/** The quotient of two bigints would lose its fraction. */
const divisible = (x: unknown): unknown => (typeof x === 'bigint' ? Number(x) : x)

export const createElimination: Factory<'#elimination', Elimination> = defineValue(
  '#elimination',
  [createSubtractScalar, createMultiplyScalar, createDivideScalar, createUnaryMinus],
  ({ subtractScalar: sub, multiplyScalar: mul, divideScalar, unaryMinus }, { registry }) => {
    const scalars: Scalars<unknown> = {
      sub,
      mul,
      div: (x, y) => divideScalar(divisible(x), divisible(y)),
      logSize,
      digits,
      isStandard: registry.hasDefaults(createElimination),
    }

    /** Bareiss's method, in which every division is exact. */
    function fractionFreeDeterminant(a: Rows<unknown>): unknown {
      const rows = a.map((row) => row.slice())
      let negate = false
      let last: unknown = 1
      for (let k = 0; k < rows.length; k++) {
        negate = negate !== (pivot(scalars, rows, k) !== k)
        const top = rows[k]
        if (logSize(top[k]) === -Infinity) return top[k]
        for (const row of rows.slice(k + 1)) {
          for (let j = k + 1; j < rows.length; j++) {
            const minor = sub(mul(row[j], top[k]), mul(row[k], top[j]))
            row[j] = k === 0 ? minor : divideScalar(minor, last)
          }
        }
        last = top[k]
      }
      return negate ? unaryMinus(last) : last
    }

    return {
      scalars,
      determinant(a: Rows<unknown>): unknown {
        const quick = realDeterminant(a) ?? bigDeterminant(a) ?? complexDeterminant(a)
        if (quick !== undefined) return quick
        if (!a.some((row) => row.some(isComplex))) return fractionFreeDeterminant(a)
        // The products in Bareiss's method would overflow doubles long before the determinant does.
        const { lu, order } = factor(scalars, a, true)
        const inversions = order.reduce(
          (count, row, k) => count + order.slice(k).filter((later) => later < row).length,
          0,
        )
        const product = lu.map((row, k) => row[k]).reduce((x, y) => mul(x, y))
        return inversions % 2 === 1 ? unaryMinus(product) : product
      },
      solve(a: Rows<unknown>, b?: Rows<unknown>): Rows<unknown> | 'singular' {
        const quick = realSolve(a, b) ?? solveBigNumbers(a, b)
        if (quick) return quick
        const targets = b ?? a.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)))
        const complex = solveComplex(a, targets)
        if (complex === 'singular' || (complex && a.every((row) => row.every(isComplex)))) return complex
        const factors = factor(scalars, a, true)
        if (!complex && isSingular(scalars, factors.lu)) return 'singular'
        const x = solve(scalars, factors, targets)
        // An entry that no Complex takes part in stays a number.
        return complex?.map((row, i) => row.map((z, j) => (typeof x[i][j] === 'number' ? z.re : z))) ?? x
      },
    }
  },
  { internal: true },
)
