/**
 * Square systems of doubles. Up to `SMALL_ORDER`, every result is the double nearest to the exact one: ball arithmetic
 * proves that for most, and whole numbers decide the rest. Larger ones get a backward stable elimination.
 */

import { integerPower } from '../big/integer.js'
import { isNumberRow, isNumberTable } from '../dense/number-rows.js'
import { blockedDeterminant, blockedSolve } from '../dense/solve.js'
import { certifiedDeterminant, certifiedSolve, SMALL_ORDER } from './balls.js'
import { determinantByCofactors, invertByCofactors } from './cofactors.js'
import {
  exactIdentity,
  exactSolve,
  isWhole,
  nearestDouble,
  toDoubles,
  toRatios,
  wholeDeterminant,
} from './exact.js'
import type { Rows } from './field.js'
import { modularDeterminant, vanishesModuloPrimes } from './modular-determinant.js'
import { refinedInverse } from './refined-inverse.js'

/** Up to this order, the determinant of whole numbers is exact however large it is. */
export const WHOLE_ORDER = 32

/** A pivot that kept less than this share of the terms that made it may stand for a zero. */
export const DOUBTFUL = 1e-7

export const isNumbers = (a: Rows<unknown>): a is Rows<number> => isNumberTable(a) || a.every(isNumberRow)

export const isFiniteRows = (a: Rows<number>): boolean => a.every((row) => row.every(Number.isFinite))

/** Whether rounding the entries can change the determinant by its own size. Scaling rows or columns has no effect on this. */
function isSingularAsRounded(a: Rows<number>, inverse: Rows<number>): boolean {
  let sensitivity = 0
  for (const [i, row] of a.entries())
    for (const [j, x] of row.entries()) if (x !== 0) sensitivity += Math.abs(x * inverse[j][i])
  return sensitivity * Number.EPSILON >= 1 && sensitivity < Infinity
}

function solveExactly(a: Rows<number>, b?: Rows<number>): Rows<number> | 'singular' {
  const ratios = toRatios(a)
  const solveFor = (targets?: Rows<number>): Rows<number> | undefined => {
    const x = exactSolve(ratios, targets ? toRatios(targets) : exactIdentity(a.length))
    return x && toDoubles(x)
  }
  const x = solveFor(b)
  if (!x) return 'singular'
  // Entries such as 0.1 are rounded, so a matrix that is singular as it was written is only nearly so.
  const isSound = isWhole(a) || certifiedDeterminant(a) !== undefined
  return isSound || !isSingularAsRounded(a, (b && solveFor()) || x) ? x : 'singular'
}

function quickInverse(a: Rows<number>): Rows<number> | undefined {
  return a.length <= 4 ? invertByCofactors(a) : a.length >= 11 ? refinedInverse(a) : undefined
}

/** X with A X = B, where B defaults to the identity. Undefined if an entry is not a number. */
export function realSolve(a: Rows<unknown>, b?: Rows<unknown>): Rows<number> | 'singular' | undefined {
  if (a.length === 0) return []
  if (a.length <= SMALL_ORDER) {
    if (!isNumbers(a) || (b && !isNumbers(b))) return undefined
    const x = (!b && quickInverse(a)) || certifiedSolve(a, b)
    if (x) return x
    if (isFiniteRows(a) && (!b || isFiniteRows(b))) return solveExactly(a, b)
  }
  const found = blockedSolve(a, b)
  if (!found || found.survival > DOUBTFUL || !isNumbers(a)) return found?.x
  if (found.survival <= 4 * Number.EPSILON) {
    const isSolvable = a.length <= WHOLE_ORDER && isWhole(a) && (!b || (isNumbers(b) && isFiniteRows(b)))
    return isSolvable ? solveExactly(a, b as Rows<number> | undefined) : 'singular'
  }
  return isFiniteRows(a) && vanishesModuloPrimes(toRatios(a).entries) ? 'singular' : found.x
}

function exactDeterminant(a: Rows<number>): number {
  const { entries, divisor } = toRatios(a)
  return nearestDouble(wholeDeterminant(entries), integerPower(divisor, BigInt(a.length)))
}

/** Undefined if an entry is not a number. */
export function realDeterminant(a: Rows<unknown>): number | undefined {
  if (!isNumbers(a)) return undefined
  if (a.length <= SMALL_ORDER) {
    const value = determinantByCofactors(a) ?? certifiedDeterminant(a)
    if (value !== undefined) return value
    if (isFiniteRows(a)) return exactDeterminant(a)
  }
  const isIntegral = isWhole(a)
  if (isIntegral && a.length <= WHOLE_ORDER) return exactDeterminant(a)
  const { value, survival } = blockedDeterminant(a)
  if (isIntegral && (Math.abs(value) < 2 ** 60 || survival < DOUBTFUL))
    return Number(modularDeterminant(toRatios(a).entries) ?? Math.round(value))
  return survival < DOUBTFUL && isFiniteRows(a) && vanishesModuloPrimes(toRatios(a).entries) ? 0 : value
}
