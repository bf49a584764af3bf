import { showSize } from '../../core/errors.js'
import type { Collection } from '../../core/types.js'
import { checkedSize, entriesOf } from '../../matrices/nested.js'

/** The rows of a square matrix. A vector of one entry counts as 1 × 1, and an empty one as 0 × 0. */
export function squareRows(x: Collection): unknown[][] {
  const size = checkedSize(x)
  if (size.length > 2) throw new RangeError(`Matrix must be two dimensional (size: ${showSize(size)})`)
  if (size.length === 1 ? size[0] > 1 : size[0] !== size[1])
    throw new RangeError(`Matrix must be square (size: ${showSize(size)})`)
  return entriesOf(x).map((row) => (Array.isArray(row) ? row : [row]))
}
