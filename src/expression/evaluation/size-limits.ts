/**
 * Holds each value that an expression makes to the size limits. Functions check before they allocate
 * much at once; this stops growth by small steps, such as squaring or doubling over and over.
 */
import {
  isFraction,
  isMatrix,
  isNode,
  isObject,
  isResultSet,
  isSparseMatrix,
  lazyRangeOf,
} from '../../core/is.js'
import { checkLimit, isLimited, reserve, spend } from '../../kernels/budget.js'
import { currentRun } from '../../kernels/run.js'

function checkDigits(x: bigint): void {
  const rough = Math.abs(Number(x))
  const digits = rough < Infinity ? Math.log10(rough) : x.toString(16).length * Math.log10(16) - 2
  checkLimit('maxDigits', digits)
  // Multiplying, and reducing a fraction, take more than linear time.
  if (digits > 100) spend(digits ** 2 / 10)
}

/** Counts a shared part each time it is met, as printing or flattening would. Stops soon past the limit. */
function countEntries(root: unknown, countsRanges: boolean): number {
  const { maxElements } = currentRun().limits
  const pending = [root]
  let count = 0
  const visit = (parts: unknown[]): void => {
    for (const part of parts) if (typeof part === 'object' || typeof part === 'string') pending.push(part)
  }
  while (pending.length > 0 && count <= maxElements) {
    const value = pending.pop()
    if (typeof value === 'string') count += value.length
    else if (isNode(value)) {
      count++
      value.forEach((child) => {
        pending.push(child)
      })
    } else if (isMatrix(value) && lazyRangeOf(value))
      count += countsRanges ? value.size().reduce((x, y) => x * y) : 1
    else if (isSparseMatrix(value))
      count += countsRanges ? value.size().reduce((x, y) => x * y) : value._index.length
    else if (isMatrix(value)) {
      count += value.size().reduce((x, y) => x * y, 1)
      if (count <= maxElements) visit(value.valueOf().flat(value.size().length))
    } else {
      const parts = isResultSet(value)
        ? value.entries
        : Array.isArray(value)
          ? value
          : isObject(value)
            ? Object.values(value)
            : []
      count += parts.length
      visit(parts)
    }
  }
  return count
}

export function withinLimits<Value>(value: Value): Value {
  if (typeof value === 'number') return value
  if (typeof value === 'bigint') checkDigits(value)
  else if (typeof value === 'string') reserve(value.length)
  else if (typeof value === 'object' && isLimited()) {
    if (isFraction(value)) for (const part of [value.n, value.d]) checkDigits(part)
    else checkEntries(value, false)
  }
  return value
}

/** `countsRanges` includes the entries that lazy and sparse matrices stand for, which showing them would make. */
export function checkEntries(value: unknown, countsRanges: boolean): void {
  const count = countEntries(value, countsRanges)
  checkLimit('maxElements', count)
  spend(20 * count)
}
