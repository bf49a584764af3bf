import type { Collection } from '../../core/types.js'
import { checkPosition, checkTwoDimensional } from '../../matrices/checks.js'
import { checkedSize } from '../../matrices/dense/nested.js'
import { readSubset } from '../../matrices/indexing/dense-subset.js'
import { Index as IndexClass } from '../../matrices/indexing/index-class.js'

/** Row (`depth` 0) or column (`depth` 1) number `position`, as a matrix of two dimensions. */
export function lineOf(x: Collection, depth: number, position: number): unknown {
  const size = checkedSize(x)
  checkTwoDimensional(size)
  checkPosition(position, size[depth])
  const index = depth === 0 ? new IndexClass([position], ':') : new IndexClass(':', [position])
  return Array.isArray(x) ? readSubset({ data: x, size }, index).data : x.subset(index)
}
