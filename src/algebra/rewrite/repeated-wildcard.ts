/**
 * Rules that collect terms or factors have the same wildcard in two operands, and searching a chain
 * for such a pair is slow. This test rules most operands out in one pass, by comparing hashes.
 */

import { HASH_BITS, type HashedTree, shareOf } from '../tree/hashed-tree.js'
import { ADD, MULTIPLY } from '../tree/traits.js'
import type { Pattern } from './pattern.js'

/** A longer chain would set nearly all the bits. */
const MOST_FOR_BITS = 8

export class RepeatedWildcardFilter {
  /** The trait of the root's operator, if the wildcard may span its operands. Such a chain goes by its first operand. */
  private readonly loose: number
  private readonly root: Pattern
  /** The two places of the wildcard. */
  private readonly here: Pattern
  private readonly there: Pattern

  private constructor(places: readonly Pattern[], here: Pattern, there: Pattern) {
    const [root] = places
    const isSpanned = places.some(
      ({ source, parts }) =>
        source.name === root.source.name &&
        parts.some((part) => part.spans && (part === here || part === there)),
    )
    this.loose = isSpanned ? root.traits & (ADD | MULTIPLY) : 0
    this.root = root
    this.here = here
    this.there = there
  }

  /** The test for a left side, if it is a sum or product of two parts that share a wildcard. */
  static in(places: readonly Pattern[]): RepeatedWildcardFilter | undefined {
    const [root] = places
    const isPlain = (place: Pattern): boolean =>
      place.isWildcard || (!place.spans && !(place.divides && !(place.traits & (ADD | MULTIPLY))))
    if (!root.divides || !places.every(isPlain)) return undefined
    const { start } = root.parts[1]
    const there = places.find(({ earlier }, at) => at >= start && earlier && earlier.start < start)
    return there?.earlier && new RepeatedWildcardFilter(places, there.earlier, there)
  }

  /** Whether a chain may hold such a pair or, for a long one, which operands may be the first of two. */
  search({ args }: HashedTree): boolean | boolean[] {
    if (args.length > MOST_FOR_BITS) return this.searchLong(args)
    const { parts } = this.root
    let earlierHere = 0
    let earlierThere = 0
    for (let i = 0; i < args.length; i++) {
      const here = this.candidates(parts[0], args[i], this.here)
      const there = this.candidates(parts[1], args[i], this.there)
      if (here & earlierThere || there & earlierHere) return true
      earlierHere |= here
      earlierThere |= there
    }
    return false
  }

  private searchLong(operands: readonly HashedTree[]): false | boolean[] {
    const { parts } = this.root
    /** The operand with each hash, or -1 if there are several. */
    const owners = new Map<number, number>()
    let at = 0
    let isRepeated = false
    const record = (hash: number): unknown => owners.set(hash, (owners.get(hash) ?? at) === at ? at : -1)
    const compare = (hash: number): unknown => (isRepeated ||= (owners.get(hash) ?? at) !== at)
    for (; at < operands.length; at++) this.candidates(parts[1], operands[at], this.there, record)
    const found: boolean[] = []
    for (at = 0; owners.size > 0 && at < operands.length; at++) {
      isRepeated = false
      this.candidates(parts[0], operands[at], this.here, compare)
      found.push(isRepeated)
    }
    return found.includes(true) && found
  }

  /** A bit for the hash of each tree that `goal` could stand for, where `place` above it matches `tree`. */
  private candidates(
    place: Pattern,
    tree: HashedTree,
    goal: Pattern,
    note?: (hash: number) => unknown,
  ): number {
    if (place === goal) {
      if (!goal.spans && !goal.admits(tree)) return 0
      let first = tree
      while (first.traits & this.loose && first.args.length > 0) first = first.args[0]
      note?.(first.hash)
      return 1 << (first.hash % 29)
    }
    const { args } = tree
    const { parts, divides, commutes } = place
    if (!place.admits(tree) || args.length < parts.length) return 0
    let position = 0
    while (parts[position].end <= goal.start) position++
    const part = parts[position]
    if (!divides && !commutes) return this.candidates(part, args[position], goal, note)
    const inner = place.traits & (ADD | MULTIPLY)
    const takesSeveral =
      part.spans && args.length > 2 && inner !== this.loose && (part.mask || position || !commutes)
    let bits = 0
    let head = 0
    for (let i = 0; i < args.length; i++) {
      bits |= this.candidates(part, args[i], goal, note)
      if (!takesSeveral) continue
      head = ((commutes ? 0 : head) + shareOf(args[i], inner)) & HASH_BITS
      const hash = commutes || position ? (tree.hash - head) & HASH_BITS : head
      note?.(hash)
      bits |= 1 << (hash % 29)
    }
    return bits
  }
}
