/** The left side of a rule, compiled to a list of places in the order in which they are matched. */

import type { HashedTree } from '../tree/hashed-tree.js'
import { FIXED, LITERAL, NAMED, NUMERAL, OPERAND, OWN, SYMBOL } from '../tree/traits.js'
import type { Assumptions } from './context.js'

/** What a wildcard stands for, by the start of its name: a trait that it has or, if negative, lacks. */
const WILDCARDS = new Map(
  Object.entries({
    n: 0,
    _p: 0,
    c: LITERAL,
    cl: LITERAL,
    cd: NUMERAL,
    ce: FIXED,
    v: -LITERAL,
    vl: SYMBOL,
    vd: -NUMERAL,
    ve: -FIXED,
  }),
)

/** The places of one left side, and the first of each wildcard. */
export interface Listing {
  places: Pattern[]
  wildcards: Map<string, Pattern>
}

export class Pattern {
  declare readonly source: HashedTree
  declare readonly parts: readonly Pattern[]
  /** Its place in the list, and the first place after its parts. */
  declare readonly start: number
  declare readonly end: number
  /** A match has `traits`, and no other of the bits in `mask`. */
  declare readonly traits: number
  declare readonly mask: number
  declare readonly isWildcard: boolean
  /** The last place before this one with the same wildcard. */
  declare readonly earlier: Pattern | undefined
  /** Whether it might stand for several operands of the chain above it. */
  declare readonly spans: boolean
  /** Whether it has two parts, between which it divides the operands of a chain. */
  declare readonly divides: boolean
  declare readonly commutes: boolean
  /** What it is being matched with: `subject` without the operand at `gap`, unless that is -1. */
  declare subject: HashedTree
  declare gap: number

  constructor(source: HashedTree, listing: Listing, assume: Assumptions, chain?: string) {
    const { kind, name, args } = source
    const { places, wildcards } = listing
    const isWildcard = kind === 'symbol' && !(source.traits & NAMED)
    const trait = isWildcard
      ? (WILDCARDS.get(name.slice(0, 2)) ?? WILDCARDS.get(name[0]))
      : source.traits & (kind === 'operator' || kind === 'call' ? OWN & ~FIXED & ~NUMERAL : OWN | NAMED)
    if (trait === undefined) throw new Error(`Invalid symbol in rule: ${name}`)
    const operation = kind === 'operator' && args.length === 2 ? assume.of(name) : {}

    this.source = source
    this.start = places.push(this) - 1
    this.divides = !!operation.associative
    this.commutes = !!operation.commutative
    this.isWildcard = isWildcard
    this.earlier = places
      .filter((place) => isWildcard && place.isWildcard && place.source.name === name)
      .reverse()[1]
    if (isWildcard && !this.earlier) wildcards.set(name, this)
    this.spans = !!chain && (isWildcard ? trait <= 0 || trait === FIXED : name === chain)

    const parts: Pattern[] = []
    let traits = Math.max(trait, 0)
    for (const arg of kind === 'other' ? [] : args) {
      const part = new Pattern(arg, listing, assume, this.divides ? name : undefined)
      if (part.isWildcard || !part.spans) traits |= (part.traits & OWN) << OPERAND
      parts.push(part)
    }
    this.parts = parts
    this.end = places.length
    this.traits = traits
    this.mask = traits | Math.abs(trait)
    this.subject = source
    this.gap = -1
  }

  /** A quick test, which every tree that matches passes. */
  admits({ traits }: HashedTree): boolean {
    return (traits & this.mask) === this.traits
  }

  /** The tree that it stands for. That of all operands but one is built only now, since most are never needed. */
  matched(): HashedTree {
    const { subject, gap } = this
    if (gap < 0) return subject
    const others = subject.args.slice()
    others.splice(gap, 1)
    this.gap = -1
    this.subject = subject.with(others)
    return this.subject
  }
}
