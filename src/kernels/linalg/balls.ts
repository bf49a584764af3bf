/**
 * Gaussian elimination in ball arithmetic: each value is a pair of doubles, good to about 31 digits, with a bound on
 * its error. Where the whole ball rounds to one double, that is the double nearest to the exact result. Each function
 * gives undefined where it cannot prove that much.
 */
import { spend } from '../budget.js'
import { rowTemplate } from '../dense/number-rows.js'
import { productError, sumError } from '../real/double-double.js'
import { isWhole } from './exact.js'
import type { Rows } from './field.js'

/** The largest order that is served. Bounds grow with it, and so does the price of doing without them. */
export const SMALL_ORDER = 16

/** A ball takes three cells: the high part, the low part and the radius. */
const BALL = 3
/** A ball and a row of working room come first, and then the rows of the augmented matrix. */
const SPARE = 0
const SPARE_ROW = BALL
const FIRST = SPARE_ROW + 2 * BALL * SMALL_ORDER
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

/**
 * Subtracts x times each of `count` balls, from `source` on, from those from `target` on. A radius grows by what the low
 * parts can lose, so exact steps leave it at zero.
 */
function subtractMultiple(target: number, x: number, source: number, count: number): void {
  const store = cells
  const xHigh = store[x]
  const xLow = store[x + 1]
  const xRadius = store[x + 2]
  if (xHigh === 0 && xRadius === 0) return
  for (let at = target, y = source, end = source + BALL * count; y < end; at += BALL, y += BALL) {
    const yHigh = store[y]
    const yRadius = store[y + 2]
    if (yHigh === 0 && yRadius === 0) continue
    const product = xHigh * yHigh
    const lost = productError(xHigh, yHigh, product)
    const first = xHigh * store[y + 1]
    const second = xLow * yHigh
    const oldHigh = store[at]
    const oldLow = store[at + 1]
    const sum = oldHigh - product
    const carry = sumError(oldHigh, -product, sum)
    const low = oldLow + carry - (lost + first + second)
    const high = sum + low
    store[at] = high
    store[at + 1] = sumError(sum, low, high)
    store[at + 2] +=
      (Math.abs(xHigh) + xRadius) * yRadius +
      Math.abs(yHigh) * xRadius +
      ROUNDING * (Math.abs(oldLow) + Math.abs(carry) + Math.abs(lost) + Math.abs(first) + Math.abs(second)) +
      (Math.abs(product) < TINY ? TINY : 0)
  }
}

/** Divides `count` balls, `step` cells apart, by one well away from zero: a first quotient, and then that of the remainder. */
function divide(target: number, step: number, count: number, divisor: number): void {
  const store = cells
  const dHigh = store[divisor]
  const dLow = store[divisor + 1]
  const dRadius = store[divisor + 2]
  const reciprocal = 1 / dHigh
  for (let at = target, end = target + step * count; at < end; at += step) {
    const oldHigh = store[at]
    const oldLow = store[at + 1]
    const radius = store[at + 2]
    if (oldHigh === 0 && radius === 0) continue
    const quotient = oldHigh / dHigh
    const product = quotient * dHigh
    const remainder = oldHigh - product - productError(quotient, dHigh, product)
    const cross = quotient * dLow
    const low = (remainder + oldLow - cross) * reciprocal
    const high = quotient + low
    store[at] = high
    store[at + 1] = low - (high - quotient)
    store[at + 2] =
      1.01 *
        Math.abs(reciprocal) *
        (radius +
          Math.abs(quotient) * dRadius +
          ROUNDING * (Math.abs(remainder) + Math.abs(oldLow) + Math.abs(cross)) +
          (Math.abs(product) < TINY ? TINY : 0)) +
      (Math.abs(quotient) < TINY ? TINY : 0)
  }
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
    divide(pivot + step, step, order - k - 1, pivot)
    for (let multiplier = pivot + step; multiplier < column + order * step; multiplier += step)
      subtractMultiple(multiplier + BALL, multiplier, pivot + BALL, width - k - 1)
  }
  return sign
}

/** Whether a ball is too small to hold anything but zero, where the solution is whole numbers over the determinant. */
function mustBeZero(at: number, order: number, step: number): boolean {
  let size = Math.abs(cells[at]) + 2 * cells[at + 2]
  for (let k = 0; k < order; k++) size *= Math.abs(cells[FIRST + k * (step + BALL)])
  return size < 0.5
}

/** `a` and `b` are what the loaded system was made of. */
function solveLoaded(
  order: number,
  count: number,
  a: Rows<number>,
  b: Rows<number> = [],
): Rows<number> | undefined {
  if (eliminate(order, order + count) === 0) return undefined
  const step = BALL * (order + count)
  const targets = FIRST + BALL * order
  for (let i = order - 1; i >= 0; i--) {
    const row = FIRST + i * step
    for (let k = i + 1; k < order; k++)
      subtractMultiple(targets + i * step, row + BALL * k, targets + k * step, count)
    divide(targets + i * step, BALL, count, row + BALL * i)
  }
  const template = rowTemplate(count)
  const x: Rows<number> = []
  let isIntegral: boolean | undefined
  for (let i = 0; i < order; i++) {
    const row = template.slice()
    for (let j = 0, at = targets + i * step; j < count; j++, at += BALL) {
      if (isDecided(at)) row[j] = cells[at] + 0
      else {
        isIntegral ??= isWhole(a) && isWhole(b)
        if (!isIntegral || !mustBeZero(at, order, step)) return undefined
        row[j] = 0
      }
    }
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
    return solveLoaded(a.length, count, a, b)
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
    set(SPARE_ROW, 0)
    subtractMultiple(SPARE_ROW, SPARE, FIRST + BALL * k * (order + 1), 1)
    swap(SPARE, SPARE_ROW, BALL)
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
      for (let j = 0; j < order; j++) set(SPARE_ROW + BALL * j, a[k][j])
      for (let j = 0; j < count; j++)
        set(SPARE_ROW + BALL * (order + j), b ? b[k][from + j] : +(k === from + j))
      for (let i = 0; i < order; i++) {
        set(SPARE, -a[k][i])
        subtractMultiple(FIRST + i * step, SPARE, SPARE_ROW, order + count)
      }
    }
    return solveLoaded(order, count, a, b)
  })
}
