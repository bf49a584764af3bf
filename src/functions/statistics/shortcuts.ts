/** Quick ways to a statistic, for ranges, sparse matrices and plain vectors. */

import { isPackedMatrix, isSparseMatrix, lazyRangeOf } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { compensatedSum } from '../../kernels/real/summation.js'
import { countOf, entriesOf } from '../../matrices/dense/nested.js'
import type { Range } from '../../matrices/range/range.js'
import { isReal } from '../../scalars/exact-conversion.js'
import type { Real } from '../../scalars/literal.js'

/** The range behind `values`, if it is one of reals that is not empty. */
export function realRangeOf(values: Collection): Range | undefined {
  const range = lazyRangeOf(values)
  return range && range.length > 0 && isReal(range.start) && isReal(range.step) ? range : undefined
}

/** Up to this length, adding the entries of a range is quick, and agrees with a dense matrix to the last bit. */
const SHORT_RANGE = 1000

/** The ends of a long, finite range of reals. Its mean lies halfway between them. */
export function endsOf(values: Collection): { first: Real; last: Real; count: number } | undefined {
  const range = realRangeOf(values)
  if (!range || range.length <= SHORT_RANGE) return undefined
  const { start: first, last, length: count } = range
  return isReal(first) && isReal(last) ? { first, last, count } : undefined
}

/** The stored entries of a sparse matrix of numbers, and one zero for all the others. */
export function storedNumbersOf(values: Collection): readonly number[] | undefined {
  if (Array.isArray(values) || !isSparseMatrix(values) || !values._values) return undefined
  const entries = values._values.length < countOf(values.size()) ? values._values.concat(0) : values._values
  return isNumberRow(entries) ? entries : undefined
}

/** With fewer, a sparse matrix is read in full, and agrees with a dense one to the last bit. */
const MANY_ZEROS = 100

/** The nonzeros of a sparse matrix of numbers that has many zeros, and the count of those. */
export function nonzerosOf(values: Collection): { stored: readonly number[]; zeros: number } | undefined {
  if (!isSparseMatrix(values) || !values._values) return undefined
  const stored: readonly unknown[] = values._values
  const zeros = countOf(values.size()) - stored.length
  if (zeros < MANY_ZEROS) return undefined
  return stored.length === 0 ? { stored: [], zeros } : isNumberRow(stored) ? { stored, zeros } : undefined
}

/** For a statistic to which more zeros make no difference: a sparse matrix with many, as its entries and one zero. */
export const condensed = (values: Collection): Collection =>
  isSparseMatrix(values) && values._values && countOf(values.size()) - values._values.length >= MANY_ZEROS
    ? [values._zero()].concat(values._values)
    : values

/** The sum of a plain vector of several numbers, in a single pass. Undefined for anything else, and past overflow. */
export function vectorSumOf(values: Collection): { sum: number; count: number } | undefined {
  if (!Array.isArray(values) && (isSparseMatrix(values) || lazyRangeOf(values))) return undefined
  const entries = isPackedMatrix(values) ? values.toFloat64Array() : entriesOf(values)
  const sum = entries.length > 1 ? compensatedSum(entries) : Number.NaN
  return Number.isFinite(sum) ? { sum, count: entries.length } : undefined
}
