import { isFunction } from '../../core/is.js'
import type { MapLike } from '../../core/types.js'
import { checkLimit, spend } from '../../kernels/budget.js'
import { currentRun } from '../../kernels/run.js'
import type { HashedTree } from './hashed-tree.js'
import type { AlgebraHost } from './host.js'
import { CALL } from './traits.js'

/** Replaces each call of a function that an expression has defined by its body. The default is the scope of the calling expression. */
export function withDefinitions(
  host: AlgebraHost,
  root: HashedTree,
  scope: Pick<MapLike, 'has' | 'get'> | undefined = currentRun().scope,
): HashedTree {
  function visit(given: HashedTree, open: readonly string[]): HashedTree {
    if (!(given.summary & CALL)) return given
    spend(50)
    const tree = given.map((child) => visit(child, open))
    const fn = tree.kind === 'call' && scope?.has(tree.name) ? scope.get(tree.name) : undefined
    const { syntax, expr }: { syntax?: unknown; expr?: unknown } = isFunction(fn) ? Object(fn) : {}
    if (typeof syntax !== 'string' || typeof expr !== 'string') return tree
    const parameters = syntax
      .slice(syntax.indexOf('(') + 1, -1)
      .split(', ')
      .filter(Boolean)
    if (open.includes(tree.name)) throw new Error(`Function ${tree.name} calls itself, so it has no formula`)
    if (parameters.length !== tree.args.length)
      throw new TypeError(`Function ${syntax} is called with ${tree.args.length} arguments`)
    const fill = (part: HashedTree): HashedTree =>
      part.kind === 'symbol' ? (tree.args[parameters.indexOf(part.name)] ?? part) : part.map(fill)
    const body = fill(visit(host.read(expr), [...open, tree.name]))
    checkLimit('maxElements', 100 * body.size)
    return body
  }
  return scope ? visit(root, []) : root
}
