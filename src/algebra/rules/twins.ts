/**
 * Rules that collect terms or factors have the same wildcard in two operands, and searching a chain
 * for such a pair is slow. This test rules most chains out in one pass, by comparing bit sets of hashes.
 */
import type { Assumptions } from '../tree/context.js'
import type { Tree } from '../tree/tree.js'
import { NAMED_CONSTANTS } from './pattern.js'

/** One step down a pattern: into an operator, at one position or, for -1, at any. */
interface Step {
  name: string
  position: number
}

function pathsIn(
  pattern: Tree,
  assume: Assumptions,
  path: Step[] = [],
  paths = new Map<string, Step[]>(),
): Map<string, Step[]> {
  const { kind, name, args } = pattern
  if (kind === 'symbol' && !NAMED_CONSTANTS.test(name)) paths.set(name, path)
  if (kind !== 'operator') return paths
  const { associative, commutative } = assume.of(name)
  for (const [i, arg] of args.entries()) {
    const step = { name, position: associative || commutative ? -1 : i }
    // A chain within a chain of the same operator may match at either level.
    if (!arg.is(name)) pathsIn(arg, assume, [...path, step], paths)
  }
  return paths
}

/** A bit for each subtree that a wildcard at `path` could stand for. Part of a sum or product counts as its first operand. */
function candidates(tree: Tree, path: Step[], depth: number, hashes?: number[]): number {
  if (depth === path.length) {
    let first = tree
    while (isSumOrProduct(first)) first = first.args[0]
    hashes?.push(first.hash)
    return 1 << (first.hash % 29)
  }
  const { name, position } = path[depth]
  const { args } = tree
  if (tree.name !== name || position >= args.length) return 0
  if (position >= 0) return candidates(args[position], path, depth + 1, hashes)
  let bits = 0
  for (let i = 0; i < args.length; i++) bits |= candidates(args[i], path, depth + 1, hashes)
  return bits
}

/** A longer chain would set nearly all the bits. */
const MOST_FOR_BITS = 8

function shareHash(operands: readonly Tree[], here: Step[], there: Step[]): boolean {
  const earlier = [new Set<number>(), new Set<number>()]
  return operands.some((operand) => {
    const found = [here, there].map((path) => {
      const hashes: number[] = []
      candidates(operand, path, 0, hashes)
      return hashes
    })
    if (found.some((hashes, side) => hashes.some((hash) => earlier[1 - side].has(hash)))) return true
    for (const [side, hashes] of found.entries()) for (const hash of hashes) earlier[side].add(hash)
    return false
  })
}

/** A test that every match of `left` passes, if `left` has the form that allows one. */
export function twinTest(left: Tree, assume: Assumptions): ((tree: Tree) => boolean) | undefined {
  if (
    !(left.is('add') || left.is('multiply')) ||
    left.args.length !== 2 ||
    left.args.some((arg) => arg.is(left.name))
  )
    return undefined
  if (hasOtherChain(left, assume)) return undefined
  const [first, second] = left.args.map((arg) => pathsIn(arg, assume))
  for (const [name, here] of first) {
    const there = second.get(name)
    if (!there) continue
    return ({ args }) => {
      if (args.length > MOST_FOR_BITS) return shareHash(args, here, there)
      let earlierHere = 0
      let earlierThere = 0
      for (let i = 0; i < args.length; i++) {
        const bitsHere = candidates(args[i], here, 0)
        const bitsThere = candidates(args[i], there, 0)
        if (bitsHere & earlierThere || bitsThere & earlierHere) return true
        earlierHere |= bitsHere
        earlierThere |= bitsThere
      }
      return false
    }
  }
  return undefined
}

const hasOtherChain = (tree: Tree, assume: Assumptions): boolean =>
  (assume.isAssociative(tree) && !isSumOrProduct(tree)) || tree.args.some((arg) => hasOtherChain(arg, assume))

const isSumOrProduct = ({ name, args }: Tree): boolean =>
  (name === 'add' || name === 'multiply') && args.length > 0
