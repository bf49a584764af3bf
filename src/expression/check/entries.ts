import { isMatrix, lazyRangeOf } from '../../core/is.js'

/** The first scalar in a collection, or a scalar itself. */
export function firstEntry(x: unknown): unknown {
  const range = lazyRangeOf(x)
  if (range) return range.size()[0] > 0 ? range.get([0]) : undefined
  if (isMatrix(x)) return x.size().includes(0) ? undefined : x.get(x.size().map(() => 0))
  return Array.isArray(x) ? firstEntry(x[0]) : x
}
