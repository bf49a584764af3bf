/**
 * Gaussian elimination in ball arithmetic: each value is a pair of doubles, good to about 31 digits, with a bound on
 * its error. Where the whole ball rounds to one double, that is the double nearest to the exact result. Each function
 * gives undefined where it cannot prove that much.
 */
import { spend } from '../budget.js'
import { rowTemplate } from '../dense/block.js'
import { productError, sumError } from '../real/double-double.js'
import type { Rows } from './field.js'

/** The largest order that is served. Bounds grow with it, and so does the price of doing without them. */
export const SMALL_ORDER = 16

/** A ball takes three cells: the high part, the low part and the radius. */
const BALL = 3
/** Two balls of working room come first, and then the rows of the augmented matrix. */
const SPARE = 0
const OTHER_SPARE = BALL
const FIRST = 2 * BALL
/** Bounds the relative error of the few operations on low parts that make up one step. */
const ROUNDING = 4 * Number.EPSILON
/** Below this, the error of a product may underflow. Overflow needs no test: it ends in NaN. */
const TINY = 1e-280
/** A pivot that is this small beside the terms that made it may be due to the rounding of the entries alone. */
const LOST = 16 * Number.EPSILON

const cells = /* @__PURE__ */ new Float64Array(FIRST + 2 * BALL * SMALL_ORDER * SMALL_ORDER)
const rowSizes = /* @__PURE__ */ new Float64Array(SMALL_ORDER)

function set(at: number, value: number): void {
  cells[at] = value
  cells[at + 1] = 0
  cells[at + 2] = 0
}

function swap(at: number, other: number, count: number): void {
  for (let j = 0; j < count; j++) {
    const cell = cells[at + j]
    cells[at + j] = cells[other + j]
    cells[other + j] = cell
  }
}

const isZero = (at: number): boolean => cells[at] === 0 && cells[at + 2] === 0

/** target -= x y. The radius grows by what the low parts can lose, so exact steps leave it at zero. */
function subtractProduct(target: number, x: number, y: number): void {
  const xHigh = cells[x]
  const yHigh = cells[y]
  const product = xHigh * yHigh
  const lost = productError(xHigh, yHigh, product)
  const first = xHigh * cells[y + 1]
  const second = cells[x + 1] * yHigh
  const sum = cells[target] - product
  const carry = sumError(cells[target], -product, sum)
  const low = cells[target + 1] + carry - (lost + first + second)
  const high = sum + low
  cells[target + 2] +=
    (Math.abs(xHigh) + cells[x + 2]) * cells[y + 2] +
    Math.abs(yHigh) * cells[x + 2] +
    ROUNDING *
      (Math.abs(cells[target + 1]) + Math.abs(carry) + Math.abs(lost) + Math.abs(first) + Math.abs(second)) +
    (Math.abs(product) < TINY && !isZero(x) && !isZero(y) ? TINY : 0)
  cells[target] = high
  cells[target + 1] = sumError(sum, low, high)
}

/** target /= divisor, whose ball lies well away from zero: a first quotient, and then that of the remainder. */
function divide(target: number, divisor: number): void {
  if (isZero(target)) return
  const quotient = cells[target] / cells[divisor]
  set(SPARE, quotient)
  subtractProduct(target, SPARE, divisor)
  const low = cells[target] / cells[divisor]
  const high = quotient + low
  cells[target + 2] =
    (1.01 * (cells[target + 2] + Math.abs(low) * cells[divisor + 2])) / Math.abs(cells[divisor]) +
    ROUNDING * Math.abs(low) +
    (Math.abs(quotient) < TINY ? TINY : 0)
  cells[target] = high
  cells[target + 1] = sumError(quotient, low, high)
}

/** The radius is doubled, which covers the rounding of the radius itself. */
function isDecided(at: number): boolean {
  const high = cells[at]
  const reach = 2 * cells[at + 2]
  return high + (cells[at + 1] + reach) === high && high + (cells[at + 1] - reach) === high
}

/** Makes the matrix triangular, with pivots chosen relative to their rows. Returns the sign of the permutation, or 0. */
function eliminate(order: number, width: number): number {
  const step = BALL * width
  let sign = 1
  spend(30 * order * order * width)
  for (let i = 0; i < order; i++) {
    rowSizes[i] = 0
    for (let j = 0; j < order; j++) rowSizes[i] += Math.abs(cells[FIRST + i * step + BALL * j])
  }
  for (let k = 0; k < order; k++) {
    const column = FIRST + BALL * k
    let best = k
    for (let i = k + 1; i < order; i++)
      if (
        Math.abs(cells[column + i * step]) * rowSizes[best] >
        Math.abs(cells[column + best * step]) * rowSizes[i]
      )
        best = i
    if (best !== k) {
      swap(FIRST + k * step, FIRST + best * step, step)
      rowSizes[best] = rowSizes[k]
      sign = -sign
    }
    const pivot = column + k * step
    let cancelled = 0
    for (let j = 0; j < k; j++)
      cancelled += Math.abs(cells[FIRST + k * step + BALL * j] * cells[column + j * step])
    if (!(Math.abs(cells[pivot]) > LOST * cancelled + 1000 * cells[pivot + 2])) return 0
    for (let i = k + 1; i < order; i++) {
      const multiplier = column + i * step
      if (isZero(multiplier)) continue
      divide(multiplier, pivot)
      for (let j = BALL; j < step - BALL * k; j += BALL)
        if (!isZero(pivot + j)) subtractProduct(multiplier + j, multiplier, pivot + j)
    }
  }
  return sign
}

function solveLoaded(order: number, count: number): Rows<number> | undefined {
  if (eliminate(order, order + count) === 0) return undefined
  const step = BALL * (order + count)
  for (let i = order - 1; i >= 0; i--) {
    const row = FIRST + i * step
    for (let j = BALL * order; j < step; j += BALL) {
      for (let k = i + 1; k < order; k++) subtractProduct(row + j, row + BALL * k, FIRST + k * step + j)
      divide(row + j, row + BALL * i)
      if (!isDecided(row + j)) return undefined
    }
  }
  const template = rowTemplate(count)
  const x: Rows<number> = []
  for (let i = 0; i < order; i++) {
    const row = template.slice()
    for (let j = 0; j < count; j++) row[j] = cells[FIRST + i * step + BALL * (order + j)] + 0
    x.push(row)
  }
  return x
}

/** Solves for `count` right-hand sides, as many at a time as there is room for. */
function inBatches(
  count: number,
  solve: (from: number, count: number) => Rows<number> | undefined,
): Rows<number> | undefined {
  const x = solve(0, Math.min(count, SMALL_ORDER))
  for (let from = SMALL_ORDER; x && from < count; from += SMALL_ORDER) {
    const more = solve(from, Math.min(count - from, SMALL_ORDER))
    if (!more) return undefined
    for (const [i, row] of x.entries()) row.push(...more[i])
  }
  return x
}

function load(a: Rows<number>, b: Rows<number> | undefined, from: number, count: number): void {
  for (let i = 0, at = FIRST; i < a.length; i++) {
    for (let j = 0; j < a.length; j++, at += BALL) set(at, a[i][j])
    for (let j = from; j < from + count; j++, at += BALL) set(at, b ? b[i][j] : +(i === j))
  }
}

/** X with A X = B, where B defaults to the identity. */
export function certifiedSolve(a: Rows<number>, b?: Rows<number>): Rows<number> | undefined {
  return inBatches((b ?? a)[0].length, (from, count) => {
    load(a, b, from, count)
    return solveLoaded(a.length, count)
  })
}

export function certifiedDeterminant(a: Rows<number>): number | undefined {
  const order = a.length
  load(a, undefined, 0, 0)
  const sign = eliminate(order, order)
  if (sign === 0) return undefined
  // Each step subtracts from zero, and so changes the sign.
  set(SPARE, order % 2 === 0 ? sign : -sign)
  for (let k = 0; k < order; k++) {
    set(OTHER_SPARE, 0)
    subtractProduct(OTHER_SPARE, SPARE, FIRST + BALL * k * (order + 1))
    swap(SPARE, OTHER_SPARE, BALL)
  }
  return isDecided(SPARE) ? cells[SPARE] : undefined
}

/** A⁺ B, or A⁺ itself, for independent columns: the normal equations, which twice the digits make safe. */
export function certifiedLeastSquares(a: Rows<number>, b?: Rows<number>): Rows<number> | undefined {
  const order = a[0].length
  return inBatches(b ? b[0].length : a.length, (from, count) => {
    const step = BALL * (order + count)
    cells.fill(0, FIRST, FIRST + order * step)
    for (let k = 0; k < a.length; k++) {
      spend(30 * order * (order + count))
      for (let j = 0; j < order + count; j++) {
        const target = from + j - order
        set(OTHER_SPARE, j < order ? a[k][j] : b ? b[k][target] : +(k === target))
        if (isZero(OTHER_SPARE)) continue
        for (let i = 0; i < order; i++) {
          set(SPARE, -a[k][i])
          subtractProduct(FIRST + i * step + BALL * j, SPARE, OTHER_SPARE)
        }
      }
    }
    return solveLoaded(order, count)
  })
}
