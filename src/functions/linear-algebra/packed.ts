/**
 * Factorizations that copy a packed matrix straight into the BLAS and out of it. Each gives undefined for any other
 * operand, and where the general path does more: for small matrices, which it solves exactly, and doubtful ones.
 */

import { isPackedMatrix } from '../../core/is.js'
import type { Collection, Matrix, Packed } from '../../core/types.js'
import { reserve } from '../../kernels/budget.js'
import { allocate, load, unloadFlat } from '../../kernels/dense/block.js'
import { flatTranspose } from '../../kernels/dense/flat.js'
import { qrInBlas, SMALLEST_SIDE } from '../../kernels/dense/qr.js'
import { blockedDeterminant, factorInPlace, solveInBlas } from '../../kernels/dense/solve.js'
import { SMALL_ORDER } from '../../kernels/linalg/balls.js'
import { DOUBTFUL } from '../../kernels/linalg/real-systems.js'
import { inverted } from './decomposition.js'
import { rightHandSide } from './shapes.js'

function isLargeSquare(x: Collection): x is Packed {
  if (!isPackedMatrix(x)) return false
  const size = x.size()
  return size.length === 2 && size[0] === size[1] && size[0] > SMALL_ORDER
}

function solved(a: Packed, columns: number, b?: Float64Array): Matrix | undefined {
  const [order] = a.size()
  reserve(order * columns)
  const found = solveInBlas([order, columns], a.toFloat64Array(), b)
  return found && found.survival > DOUBTFUL ? a._with(unloadFlat(found.x), [order, columns]) : undefined
}

export const packedInverse = (a: Collection): Matrix | undefined =>
  isLargeSquare(a) ? solved(a, a.size()[0]) : undefined

/** The column x with A x = b. */
export function packedSolution(a: Collection, b: Collection): Matrix | undefined {
  if (!isLargeSquare(a)) return undefined
  const column = a._doublesOf(rightHandSide(b, a.size()[0]))
  return column && solved(a, 1, column)
}

export function packedDeterminant(a: Collection): number | undefined {
  // That of whole numbers is exact.
  if (!isLargeSquare(a) || a.toFloat64Array().every(Number.isSafeInteger)) return undefined
  const { value, survival } = blockedDeterminant(a.toFloat64Array(), a.size()[0])
  return survival < DOUBTFUL ? undefined : value
}

export function packedLup(a: Collection): { L: Matrix; U: Matrix; p: number[] } | undefined {
  if (!isLargeSquare(a)) return undefined
  const [order] = a.size()
  reserve(order * order)
  const [factors] = allocate([[order, order]])
  load(factors, a.toFloat64Array())
  const p = inverted(factorInPlace(factors))
  const [lower, upper] = [unloadFlat(factors), unloadFlat(factors)]
  for (let row = 0, diagonal = 0; row < lower.length; row += order, diagonal += order + 1) {
    lower.fill(0, diagonal, row + order)[diagonal] = 1
    upper.fill(0, row, diagonal)
  }
  return { L: a._with(lower, a.size()), U: a._with(upper, a.size()), p }
}

export function packedQr(a: Collection): { Q: Matrix; R: Matrix } | undefined {
  if (!isPackedMatrix(a)) return undefined
  const size = a.size()
  const [height, width] = size
  if (size.length !== 2 || Math.min(height, width) < SMALLEST_SIDE) return undefined
  reserve(height * height)
  const factors = qrInBlas(height, width, (data) => data.set(flatTranspose(a.toFloat64Array(), height)))
  return (
    factors && {
      Q: a._with(flatTranspose(unloadFlat(factors.Q), height), [height, height]),
      R: a._with(flatTranspose(unloadFlat(factors.R), width), size),
    }
  )
}
