import { allocate, type Block, type Entries, load, multiplyAdd, type Shape, unload } from './block.js'
import { factorLu, pivotsOf, solveLu } from './lu.js'

type Rows = readonly (readonly unknown[])[]

/** Rows whose sizes differ by more than this mislead the choice of pivots. */
const UNEVEN = 64

/**
 * The least ratio of a pivot to the terms that cancelled to make it, (|L| |U|)[k][k]. At a few eps, the pivot is
 * rounding error. The ratio does not depend on how rows or columns are scaled.
 */
function survivalOf({ blas, offset, rows, rowStep }: Block): number {
  const { data } = blas
  let least = 1
  for (let k = 0; k < rows; k++) {
    const row = offset + k * rowStep
    if (data[row + k] === 0) return 0
    let cancelled = 0
    for (let j = 0; j < k; j++) cancelled += Math.abs(data[row + j] * data[offset + j * rowStep + k])
    if (Math.abs(data[row + k]) < least * cancelled) least = Math.abs(data[row + k]) / cancelled
  }
  return least
}

/** The binary exponent of each row's size, or undefined where the rows are about even. */
function rowExponents({ blas, offset, rows, columns, rowStep }: Block): number[] | undefined {
  const { data } = blas
  const sizes: number[] = []
  for (let i = 0; i < rows; i++) {
    let size = 0
    for (let at = offset + i * rowStep, end = at + columns; at < end; at++) size += Math.abs(data[at])
    sizes.push(size)
  }
  return exponentsIfUneven(sizes)
}

export function exponentsIfUneven(sizes: readonly number[]): number[] | undefined {
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0)
  if (!(largest < Infinity) || sizes.every((size) => size * UNEVEN >= largest)) return undefined
  return sizes.map((size) => (size ? Math.max(Math.round(Math.log2(size)), -1020) : 0))
}

function shrinkRows({ blas, offset, columns, rowStep }: Block, exponents: number[]): void {
  for (const [i, exponent] of exponents.entries()) {
    const factor = 2 ** -exponent
    for (let at = offset + i * rowStep, end = at + columns; at < end; at++) blas.data[at] *= factor
  }
}

/** Fills a block with B, or with the identity. False if an entry is not a number. */
function loadTargets(block: Block, b: Entries | undefined): boolean {
  if (b) return load(block, b)
  const { blas, offset, rows } = block
  blas.data.fill(0, offset, offset + rows * rows)
  for (let k = 0; k < rows; k++) blas.data[offset + k * (rows + 1)] = 1
  return true
}

export interface BlockedSolution<Solution = number[][]> {
  x: Solution
  /** See `survivalOf`. */
  survival: number
}

/** Scales the rows, and refines twice. By Skeel's theorem, that makes the error independent of any scaling. */
function solveUneven(
  sides: Shape,
  a: Entries,
  b: Entries | undefined,
  exponents: number[],
): BlockedSolution<Block> {
  const square: Shape = [sides[0], sides[0]]
  const [factors, scaled, x, residual] = allocate([square, square, sides, sides])
  for (const block of [factors, scaled]) {
    load(block, a)
    shrinkRows(block, exponents)
  }
  const swaps = factorLu(factors)
  for (let pass = 0; pass < 3; pass++) {
    loadTargets(residual, b)
    shrinkRows(residual, exponents)
    if (pass > 0) multiplyAdd(residual, -1, scaled, x)
    solveLu(factors, swaps, residual)
    x.blas.addMultiple(x.rows * x.columns, 1, residual.offset, x.offset)
  }
  return { x, survival: survivalOf(factors) }
}

/** X with A X = B, where B has the shape `sides` and defaults to the identity. Undefined if an entry is not a number. */
export function solveInBlas(sides: Shape, a: Entries, b?: Entries): BlockedSolution<Block> | undefined {
  const [factors, x] = allocate([[sides[0], sides[0]], sides])
  if (!load(factors, a) || !loadTargets(x, b)) return undefined
  const exponents = rowExponents(factors)
  if (exponents) return solveUneven(sides, a, b, exponents)
  solveLu(factors, factorLu(factors), x)
  return { x, survival: survivalOf(factors) }
}

export function blockedSolve(a: Rows, b?: Rows): BlockedSolution | undefined {
  const found = solveInBlas([a.length, (b ?? a)[0].length], a, b)
  return found && { x: unload(found.x), survival: found.survival }
}

/** The product of the pivots, rescaled on the way so that only the result can overflow. */
export function blockedDeterminant(
  a: Entries,
  order: number = a.length,
): { value: number; survival: number } {
  const [factors] = allocate([[order, order]])
  load(factors, a)
  const exponents = rowExponents(factors) ?? []
  shrinkRows(factors, exponents)
  const swaps = factorLu(factors)
  let mantissa = 1
  let exponent = exponents.reduce((sum, each) => sum + each, 0)
  pivotsOf(factors).forEach((pivot, k) => {
    const shift =
      pivot && Number.isFinite(pivot)
        ? Math.round(Math.log2(Math.abs(pivot)) + Math.log2(Math.abs(mantissa) || 1))
        : 0
    mantissa *= timesPowerOfTwo(swaps[k] === k ? pivot : -pivot, -shift)
    exponent += shift
  })
  return { value: mantissa === 0 ? 0 : timesPowerOfTwo(mantissa, exponent), survival: survivalOf(factors) }
}

/** In two steps, since 2^exponent alone may not be a double. */
function timesPowerOfTwo(x: number, exponent: number): number {
  const half = exponent >> 1
  return x * 2 ** half * 2 ** (exponent - half)
}

/** Overwrites a square block with L and U, and gives the row that each of its rows came from. */
export function factorInPlace(factors: Block): number[] {
  const order = Array.from({ length: factors.rows }, (_, k) => k)
  for (const [k, other] of factorLu(factors).entries()) [order[k], order[other]] = [order[other], order[k]]
  return order
}

/** L and U in one square matrix, and the row of A that each of its rows came from. Undefined for any other input. */
export function realFactors(a: Rows): { lu: number[][]; order: number[] } | undefined {
  if (a.length !== a[0].length) return undefined
  const [factors] = allocate([[a.length, a.length]])
  if (!load(factors, a)) return undefined
  const order = factorInPlace(factors)
  return { lu: unload(factors), order }
}
