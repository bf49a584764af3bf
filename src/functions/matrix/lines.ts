import { deepCopy } from '../../core/deep-copy.js'
import type { Collection } from '../../core/types.js'
import { checkPosition, checkTwoDimensional } from '../../matrices/checks.js'
import { checkedSize, withPlainRows } from '../../matrices/dense/nested.js'
import { readSubset } from '../../matrices/indexing/dense-subset.js'
import { Index as IndexClass } from '../../matrices/indexing/index-class.js'

/** Row (`depth` 0) or column (`depth` 1) number `position`, as a matrix of two dimensions. */
export function lineOf(given: Collection, depth: number, position: number): unknown {
  const x = withPlainRows(given)
  const size = checkedSize(x)
  checkTwoDimensional(size)
  checkPosition(position, size[depth])
  const index = depth === 0 ? new IndexClass([position], ':') : new IndexClass(':', [position])
  return deepCopy(Array.isArray(x) ? readSubset({ data: x, size }, index).data : x.subset(index))
}
