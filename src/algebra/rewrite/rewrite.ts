import { spend } from '../../kernels/budget.js'
import { type HashedTree, symbol } from '../tree/hashed-tree.js'
import { SYMBOL } from '../tree/traits.js'
import type { Assumptions } from './context.js'
import { Matcher } from './match.js'
import { type Listing, Pattern } from './pattern.js'
import { RepeatedWildcardFilter } from './repeated-wildcard.js'

/** A condition on what the wildcards of a rule have matched. */
export type Guard = (matched: (wildcard: string) => HashedTree, assume: Assumptions) => boolean

export interface Equation {
  left: HashedTree
  right: HashedTree
  repeat: boolean
  guard: Guard | undefined
}

/** A rule that repeats and never settles is stopped after this many rounds. */
const MOST_REPEATS = 500

interface NormalForm {
  matcher: Matcher
  wildcards: Listing['wildcards']
  right: HashedTree
}

function fill(template: HashedTree, wildcards: Listing['wildcards']): HashedTree {
  if (!(template.summary & SYMBOL)) return template
  if (template.kind === 'symbol') return wildcards.get(template.name)?.matched() ?? template
  const args = template.args.slice()
  for (let i = 0; i < args.length; i++) args[i] = fill(args[i], wildcards)
  return template.with(args)
}

/** One rule, compiled for a context. */
export class Rewrite {
  /** The rule itself, then its forms for when it matches only some operands of a chain. */
  private readonly forms: NormalForm[] = []
  private readonly isRepeated: boolean
  private readonly filter: RepeatedWildcardFilter | undefined
  /** What a tree has if the rule matches at its root, and if it matches anywhere in it. */
  private readonly traits: number
  private readonly summary: number
  private readonly pairs: number
  private repeats = 0

  /** `imposed` is the context in which the rule is matched. */
  constructor({ left, right, repeat, guard }: Equation, assume: Assumptions, imposed: Assumptions) {
    const addForm = (from: HashedTree, to: HashedTree): Pattern[] => {
      const { places, wildcards }: Listing = { places: [], wildcards: new Map() }
      new Pattern(from, { places, wildcards }, imposed)
      const accept = guard && (() => guard((name) => fill(symbol(name), wildcards), assume))
      this.forms.push({ matcher: new Matcher(places, accept), wildcards, right: to })
      return places
    }
    const places = addForm(left, right)
    if (assume.isAssociative(left)) {
      const [before, after] = [symbol('_p0'), symbol('_p1')]
      const join = (a: HashedTree, b: HashedTree): HashedTree => left.with([a, b], false)
      const chain = assume.operandsOf(left).reduceRight((tail, operand) => join(operand, tail), after)
      addForm(chain, join(right, after))
      if (!assume.of(left.name).commutative) {
        addForm(join(before, left), join(before, right))
        addForm(join(before, chain), join(before, join(right, after)))
      }
    }
    this.isRepeated = repeat
    this.filter = RepeatedWildcardFilter.in(places)
    this.traits = places[0].traits
    this.summary = places.reduce((summary, { traits }) => summary | traits, 0)
    this.pairs = left.pairs
  }

  mayApplyIn({ summary, pairs }: HashedTree): boolean {
    return (pairs & this.pairs) === this.pairs && (summary & this.summary) === this.summary
  }

  /** Applies the rule once at each place, from the leaves up. */
  apply(tree: HashedTree): HashedTree {
    spend(5 * tree.size)
    this.repeats = 0
    return this.visit(tree)
  }

  private visit(given: HashedTree): HashedTree {
    const { args } = given
    let changed: HashedTree[] | undefined
    for (let i = 0; i < args.length; i++) {
      const arg = args[i]
      const child = this.mayApplyIn(arg) ? this.visit(arg) : arg
      if (child === arg) continue
      changed ??= args.slice()
      changed[i] = child
    }
    const tree = changed ? given.with(changed) : given
    if ((tree.traits & this.traits) !== this.traits) return tree
    const candidates = this.filter ? this.filter.search(tree) : true
    const forms = !candidates ? 0 : args.length < 3 ? 1 : this.forms.length
    for (let i = 0; i < forms; i++) {
      const { matcher, wildcards, right } = this.forms[i]
      if (!matcher.matches(tree, i > 0 && typeof candidates === 'object' ? candidates : undefined)) continue
      const filled = fill(right, wildcards)
      const result = tree.implicit && right.kind === 'operator' ? filled.with(filled.args, true) : filled
      return this.isRepeated && this.repeats++ < MOST_REPEATS ? this.visit(result) : result
    }
    return tree
  }
}
