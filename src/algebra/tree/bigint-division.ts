/** Under `number: 'bigint'` a division truncates. Algebra keeps that where it is written, and brings in no more. */
import { constant, type HashedTree } from './hashed-tree.js'
import type { AlgebraHost } from './host.js'

const ARITHMETIC = /^(add|subtract|multiply|divide|pow|unaryMinus|unaryPlus)$/

/** The value of arithmetic on bigint literals, if a tree is that. */
function bigintValue(tree: HashedTree, host: AlgebraHost): bigint | undefined {
  if (tree.kind === 'group') return bigintValue(tree.args[0], host)
  let { value } = tree
  if (tree.kind === 'operator' && ARITHMETIC.test(tree.name)) {
    const args = tree.args.map((arg) => bigintValue(arg, host))
    const fails = (tree.name === 'divide' && args[1] === 0n) || (tree.name === 'pow' && Number(args[1]) < 0)
    value = args.includes(undefined) || fails ? undefined : host.lookUp(tree.name)?.(...args)
  }
  return typeof value === 'bigint' ? value : undefined
}

/** Works out the written divisions of bigints, so that any which turns up later is known to be a true quotient. */
export function withWrittenDivisionsDone(root: HashedTree, host: AlgebraHost): HashedTree {
  const visit = (tree: HashedTree): HashedTree => {
    const value = tree.is('divide') ? bigintValue(tree, host) : undefined
    return value === undefined ? tree.map(visit) : constant(value)
  }
  return host.registry.config.number === 'bigint' ? visit(root) : root
}

const hasDivision = (tree: HashedTree): boolean => tree.is('divide') || tree.args.some(hasDivision)

/** Runs a rewriting, whose quotients are true ones unless the tree had some to begin with. */
export function withoutNewTruncation(
  given: HashedTree,
  host: AlgebraHost,
  rewrite: (tree: HashedTree) => HashedTree,
): HashedTree {
  if (host.registry.config.number !== 'bigint') return rewrite(given)
  const tree = withWrittenDivisionsDone(given, host)
  return hasDivision(tree) ? rewrite(tree) : withTrueDivisions(rewrite(tree), host)
}

/** The tree with numbers for the bigints in its quotients. */
export function withTrueDivisions(root: HashedTree, host: AlgebraHost): HashedTree {
  const demote = (tree: HashedTree): HashedTree =>
    tree.kind === 'constant' && typeof tree.value === 'bigint' && Number.isSafeInteger(Number(tree.value))
      ? constant(Number(tree.value))
      : tree.map(demote)
  const visit = (tree: HashedTree): HashedTree => (tree.is('divide') ? demote(tree) : tree.map(visit))
  return host.registry.config.number === 'bigint' ? visit(root) : root
}
