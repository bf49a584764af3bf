import type { Operation } from '../../core/types.js'
import { naturalComparator } from '../../scalars/natural-order.js'
import { byValue } from './sorting.js'

/** What the `order` argument of `sort` and `argsort` stands for. */
export function comparatorFor(
  order: string | Operation,
  compare: Operation,
): (x: unknown, y: unknown) => unknown {
  if (typeof order === 'function') return order
  if (order === 'natural') return naturalComparator()
  if (order === 'asc' || order === 'desc') return byValue(order === 'desc', compare)
  throw new Error('String "asc", "desc", or "natural" expected')
}
