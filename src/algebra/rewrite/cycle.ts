/**
 * The default rules move two subtracted terms to the end of a sum in each round. With k such terms it can
 * take k² / 4 rounds until an expression comes back, but it is soon plain which one that will be.
 */
import type { HashedTree } from '../tree/hashed-tree.js'

/** The same moves in this many rounds in a row are taken to go on for ever. */
export const STEADY_ROUNDS = 8

/** Collects the terms of a sum without their signs, and spells how they are joined. */
function collect(tree: HashedTree, terms: HashedTree[]): string {
  if (tree.is('add') || tree.is('subtract')) {
    const [first, ...others] = tree.args
    return others.reduce((text, term) => text + tree.value + add(term, terms), collect(first, terms))
  }
  return add(tree, terms)
}

function add(term: HashedTree, terms: HashedTree[]): string {
  const isNegated = term.is('unaryMinus')
  terms.push(isNegated ? term.args[0] : term)
  return isNegated ? '~' : ''
}

/** Spells where the terms of each sum went. It has a `?` if anything else changed. */
function moves(before: HashedTree, after: HashedTree): string {
  if (before.equals(after)) return '='
  const [from, to]: HashedTree[][] = [[], []]
  const signs = `${collect(before, from)} ${collect(after, to)}`
  if (from.length > 1) {
    const places = new Map(to.map(({ hash }, i) => [hash, i]))
    return signs + from.map(({ hash }) => places.get(hash) ?? '?')
  }
  const { name, args } = after
  return before.name === name && args.length > 0 && before.args.length === args.length
    ? `(${before.args.map((arg, i) => moves(arg, args[i]))})`
    : '?'
}

/** The tree that will come back first, if the last rounds have only shuffled terms, each in the same way. */
export function startOfCycle(seen: readonly HashedTree[]): HashedTree | undefined {
  const last = seen.length - 1
  const steady = moves(seen[last - 1], seen[last])
  let first = last - 1
  while (first > 0 && !steady.includes('?') && moves(seen[first - 1], seen[first]) === steady) first--
  return last - first < STEADY_ROUNDS ? undefined : seen[first]
}
