/**
 * Holds each value that an expression makes to the size limits. Functions check before they allocate
 * much at once; this stops growth by small steps, such as squaring or doubling over and over.
 */

import { isTypedArray } from '../../core/dispatch/typed-array.js'
import { digitsOf } from '../../core/guard/prices.js'
import {
  isMatrix,
  isNode,
  isObject,
  isPackedMatrix,
  isResultSet,
  isSparseMatrix,
  isUnit,
  lazyRangeOf,
} from '../../core/is.js'
import { checkLimit, isLimited, reserve, spend } from '../../kernels/budget.js'
import { itemAt } from '../../kernels/lists.js'
import { currentRun } from '../../kernels/run.js'

function checkDigits(x: unknown): void {
  const digits = digitsOf(x)
  checkLimit('maxDigits', digits)
  // Multiplying, and reducing a fraction, take more than linear time.
  if (digits > 100) spend(digits ** 2 / 10)
}

/** A product lists the units of all its factors. Past these, each counts as an entry. */
const FEW_UNITS = 16

/** Counts a shared part each time it is met, as printing or flattening would. Stops soon past the limit. */
function countEntries(root: unknown, countsRanges: boolean): number {
  const { maxElements } = currentRun().limits
  const pending = [root]
  let count = 0
  const visit = (part: unknown): void => {
    if (typeof part === 'object' || typeof part === 'string' || typeof part === 'bigint') pending.push(part)
  }
  const visitEntries = (level: unknown, rank: number): void => {
    if (rank > 0 && Array.isArray(level))
      for (let i = 0; i < level.length; i++) visitEntries(itemAt(level, i), rank - 1)
    else visit(level)
  }
  while (pending.length > 0 && count <= maxElements) {
    const value = pending.pop()
    spend(50)
    checkDigits(value)
    if (typeof value === 'string' || isTypedArray(value)) count += value.length
    else if (isUnit(value)) count += Math.max(0, value.units.length - FEW_UNITS)
    else if (isNode(value)) {
      count++
      value.forEach((child) => {
        pending.push(child)
      })
    } else if (isMatrix(value) && lazyRangeOf(value))
      count += countsRanges ? value.size().reduce((x, y) => x * y) : 1
    else if (isSparseMatrix(value)) {
      count += countsRanges ? value.size().reduce((x, y) => x * y) : value._index.length
      value._values?.forEach(visit)
    } else if (isMatrix(value)) {
      count += value.size().reduce((x, y) => x * y, 1)
      if (count <= maxElements && !isPackedMatrix(value)) visitEntries(value.valueOf(), value.size().length)
    } else {
      const parts = isResultSet(value)
        ? value.entries
        : Array.isArray(value)
          ? value
          : isObject(value)
            ? Object.values(value)
            : []
      count += parts.length
      parts.forEach(visit)
    }
  }
  return count
}

export function withinLimits<Value>(value: Value): Value {
  if (typeof value === 'number') return value
  if (typeof value === 'bigint') checkDigits(value)
  else if (typeof value === 'string') reserve(value.length)
  else if (typeof value === 'object' && isLimited()) checkEntries(value, false)
  return value
}

/** `countsRanges` includes the entries that lazy and sparse matrices stand for, which showing them would make. */
export function checkEntries(value: unknown, countsRanges: boolean): void {
  const count = countEntries(value, countsRanges)
  checkLimit('maxElements', count)
  spend(20 * count)
}
