import { defineValue, type Factory } from '../../core/define.js'
import { isBigNumber, isComplex, isFraction, isUnit } from '../../core/is.js'
import { spend } from '../../kernels/budget.js'
import { realDeterminant, realSolve } from '../../kernels/dense/solve.js'
import { createDivideScalar } from '../../scalars/divide-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createSubtractScalar } from '../../scalars/subtract-scalar.js'
import { createUnaryMinus } from '../sign/unary-minus.js'

type Rows = unknown[][]

/** Determinants and solutions for matrices of any scalar type. */
export interface Elimination {
  determinant(a: Rows): unknown
  /** X with A X = B, where B defaults to the identity. */
  solve(a: Rows, b?: Rows): Rows | 'singular'
}

/** Up to this order, integer matrices get exact determinants from fraction-free elimination. */
const EXACT_ORDER = 8

/** Good enough to choose a pivot, and -Infinity only for an exact zero. */
function logMagnitude(x: unknown): number {
  if (isUnit(x)) return logMagnitude(x.value)
  if (isBigNumber(x)) return x.isZero() ? -Infinity : x.e
  if (isFraction(x)) return x.n ? 0 : -Infinity
  return Math.log10(isComplex(x) ? Math.hypot(x.re, x.im) : Math.abs(Number(x)))
}

/** Brings the largest entry of column k to the diagonal, and tells whether that moved a row. */
function pivot(rows: Rows, k: number): boolean {
  let best = k
  for (let i = k + 1; i < rows.length; i++)
    if (logMagnitude(rows[i][k]) > logMagnitude(rows[best][k])) best = i
  ;[rows[k], rows[best]] = [rows[best], rows[k]]
  spend(rows.length * rows[k].length)
  return best !== k
}

export const createElimination: Factory<'#elimination', Elimination> = defineValue(
  '#elimination',
  [createSubtractScalar, createMultiplyScalar, createDivideScalar, createUnaryMinus],
  ({ subtractScalar: minus, multiplyScalar: times, divideScalar: over, unaryMinus }) => {
    /** Bareiss's method, in which every division is exact. */
    function fractionFreeDeterminant(a: Rows): unknown {
      const rows = a.map((row) => row.slice())
      let negate = false
      let last: unknown
      for (let k = 0; k < rows.length; k++) {
        negate = negate !== pivot(rows, k)
        const top = rows[k]
        if (logMagnitude(top[k]) === -Infinity) return top[k]
        for (const row of rows.slice(k + 1)) {
          for (let j = k + 1; j < rows.length; j++) {
            const minor = minus(times(row[j], top[k]), times(row[k], top[j]))
            row[j] = k === 0 ? minor : over(minor, last)
          }
        }
        last = top[k]
      }
      return negate ? unaryMinus(last) : (last ?? 1)
    }

    /** Gauss-Jordan elimination with partial pivoting. */
    function generalSolve(a: Rows, b: Rows): Rows | 'singular' {
      const rows = a.map((row, i) => [...row, ...b[i]].map((x) => (typeof x === 'bigint' ? Number(x) : x)))
      for (let k = 0; k < rows.length; k++) {
        pivot(rows, k)
        const diagonal = rows[k][k]
        if (logMagnitude(diagonal) === -Infinity) return 'singular'
        const top = rows[k].map((x) => over(x, diagonal))
        rows.forEach((row, i) => {
          rows[i] = i === k ? top : row.map((x, j) => (j <= k ? x : minus(x, times(row[k], top[j]))))
        })
      }
      return rows.map((row) => row.slice(a.length))
    }

    return {
      determinant(a: Rows): unknown {
        const isSmallInteger = a.length <= EXACT_ORDER && a.every((row) => row.every(Number.isSafeInteger))
        if (isSmallInteger)
          return Number(fractionFreeDeterminant(a.map((row) => row.map((x) => BigInt(Number(x))))))
        return realDeterminant(a) ?? fractionFreeDeterminant(a)
      },
      solve: (a: Rows, b?: Rows) =>
        realSolve(a, b) ?? generalSolve(a, b ?? a.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)))),
    }
  },
  { internal: true },
)
