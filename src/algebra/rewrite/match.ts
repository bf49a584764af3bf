/**
 * Matching by backtracking. Each place hands operands to its parts, which come later in the list, so
 * "the rest of the match" is just an index, and a wildcard is bound to the subject of its place.
 */
import { spend } from '../../kernels/budget.js'
import type { HashedTree } from '../tree/hashed-tree.js'
import { FIXED } from '../tree/traits.js'
import { estimate, isReal } from '../tree/values.js'
import type { Pattern } from './pattern.js'

const sizeOf = ({ subject, gap }: Pattern): number => subject.size - (gap < 0 ? 0 : subject.args[gap].size)

/** A number in a rule matches its value in any type. */
const isLiterally = (literal: HashedTree, tree: HashedTree): boolean =>
  isReal(literal.value)
    ? tree.value === estimate(literal) || (isReal(tree.value) && String(tree.value) === String(literal.value))
    : literal.equals(tree)

const run = (chain: HashedTree, start: number, end: number): HashedTree =>
  end - start === 1 ? chain.args[start] : chain.with(chain.args.slice(start, end))

export class Matcher {
  private readonly places: readonly Pattern[]
  private readonly guard: (() => boolean) | undefined
  /** Which operands of the whole subject may match the first part, if that is known. */
  private eligible: boolean[] | undefined = undefined

  constructor(places: readonly Pattern[], guard: (() => boolean) | undefined) {
    this.places = places
    this.guard = guard
  }

  matches(tree: HashedTree, eligible?: boolean[]): boolean {
    this.eligible = eligible
    return this.fits(this.places[0], tree, -1)
  }

  /** Whether one part matches in some way, whatever the rest of the rule binds. */
  private fits(part: Pattern, tree: HashedTree, gap: number): boolean {
    part.subject = tree
    part.gap = gap
    return this.proceed(part.start, part)
  }

  /** Matches the places from `from` to the end of `scope`. */
  private proceed(from: number, scope: Pattern): boolean {
    for (let at = from; at < scope.end; at++) {
      const place = this.places[at]
      const { earlier, parts, source } = place
      if (earlier && earlier.start >= scope.start) {
        if (sizeOf(earlier) === sizeOf(place) && earlier.matched().equals(place.matched())) continue
        return false
      }
      // Several operands are never a literal.
      if (place.isWildcard && place.gap >= 0 && !(place.mask & FIXED)) continue
      const tree = place.matched()
      if (!place.admits(tree)) return false
      if (place.isWildcard) continue
      if (tree.name !== source.name || tree.kind !== source.kind) return false
      const { args } = tree
      if (place.divides ? args.length > 1 : place.commutes && args.length === 2)
        return place.commutes ? this.inAnyOrder(place, tree, scope) : this.inOrder(place, tree, scope)
      if (source.kind === 'operator' || source.kind === 'call') {
        if (args.length !== parts.length) return false
      } else if (
        typeof tree.value === 'number' && typeof source.value === 'number'
          ? tree.value !== source.value
          : !isLiterally(source, tree)
      )
        return false
      for (let i = 0; i < parts.length; i++) {
        parts[i].subject = args[i]
        parts[i].gap = -1
      }
    }
    return scope.start > 0 || !this.guard || this.guard()
  }

  /** Gives one operand to a part, and the others to the other part. */
  private inAnyOrder(place: Pattern, tree: HashedTree, scope: Pattern): boolean {
    const { args } = tree
    const first = place.parts[0]
    const second = place.parts[1]
    const isPair = args.length === 2
    const rest = isPair ? args[1] : tree
    if (!isPair) spend(10 * args.length)
    const eligible = place.start === 0 && this.eligible
    const end = isPair ? 2 : 2 * args.length
    for (let turn = 0; turn < end; turn++) {
      const isSwapped = (turn & 1) === 1
      const one = args[turn >> 1]
      const gap = isPair ? -1 : turn >> 1
      if (eligible && !eligible[gap]) continue
      const single = isSwapped ? second : first
      const other = isSwapped ? first : second
      if (!single.admits(one) || !(isPair ? other.admits(rest) : other.spans)) continue
      // Except in a chain of two, operands are swapped only if they do not fit as they stand.
      const mayStand = isSwapped && (isPair ? !place.divides : second.spans) && first.admits(one)
      if (
        mayStand &&
        (second.mask === 0 || this.fits(second, rest, gap)) &&
        (first.isWildcard || this.fits(first, one, -1))
      )
        continue
      single.subject = one
      single.gap = -1
      other.subject = rest
      other.gap = gap
      if (this.proceed(place.start + 1, scope)) return true
    }
    return false
  }

  /** Cuts a chain into a head and a tail. */
  private inOrder(place: Pattern, tree: HashedTree, scope: Pattern): boolean {
    const { args } = tree
    const first = place.parts[0]
    const second = place.parts[1]
    const last = args.length - 1
    for (let cut = second.spans ? 1 : last; cut <= (first.spans ? last : 1); cut++) {
      if (first.traits & FIXED && !(args[cut - 1].traits & FIXED)) break
      if (cut === 1 && !first.admits(args[0])) continue
      const next = cut === last ? second : second.divides && !second.parts[0].spans && second.parts[0]
      if (next && !next.admits(args[cut])) continue
      spend(10 * last)
      first.subject = run(tree, 0, cut)
      second.subject = run(tree, cut, last + 1)
      first.gap = second.gap = -1
      if (this.proceed(place.start + 1, scope)) return true
    }
    return false
  }
}
