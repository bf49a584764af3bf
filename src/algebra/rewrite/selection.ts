import { isIndexNode, isObjectNode } from '../../core/is-node.js'
import { constant, type HashedTree } from '../tree/hashed-tree.js'
import type { AlgebraHost } from '../tree/host.js'
import { estimate, isArrayLiteral } from '../tree/values.js'

/** The literal with one dimension fixed, or undefined if it has no such position. */
function slice(
  array: HashedTree,
  dimension: number,
  position: number,
  host: AlgebraHost,
): HashedTree | undefined {
  if (!isArrayLiteral(array)) return undefined
  if (dimension === 0) return array.args[position - 1]
  const rows = array.args.map((row) => slice(row, dimension - 1, position, host))
  return rows.every((row) => row !== undefined) ? host.list('ArrayNode', rows) : undefined
}

/** Carries out the constant parts of an index into an array or object literal. */
export function select(accessor: HashedTree, host: AlgebraHost): HashedTree {
  const [object, index] = accessor.args
  if (isObjectNode(object.value) && object.kind === 'other') {
    const node = host.toNode(index)
    const key = isIndexNode(node) ? node.getObjectProperty() : null
    if (key === null || key in Object.prototype) return accessor
    return object.args[Object.keys(object.value.properties).indexOf(key)] ?? constant(undefined)
  }
  if (index.args.length === 0) return accessor
  let rest = object
  const open: HashedTree[] = []
  for (const dimension of index.args) {
    const part = slice(rest, open.length, estimate(dimension), host)
    if (part) rest = part
    else open.push(dimension)
  }
  if (open.length === 0) return rest
  if (open.length === index.args.length) return accessor
  return accessor.with([rest, host.list('IndexNode', open)])
}
