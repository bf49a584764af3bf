import { spend } from '../../kernels/budget.js'
import type { Assumptions } from '../tree/context.js'
import { SYMBOL } from '../tree/traits.js'
import { symbol, type Tree } from '../tree/tree.js'
import { Matcher } from './match.js'
import { type Listing, Pattern } from './pattern.js'
import { Twins } from './twins.js'

/** A condition on what the wildcards of a rule have matched. */
export type Guard = (matched: (wildcard: string) => Tree, assume: Assumptions) => boolean

export interface Equation {
  left: Tree
  right: Tree
  repeat: boolean
  guard: Guard | undefined
}

/** A rule that repeats and never settles is stopped after this many rounds. */
const MOST_REPEATS = 500

interface Form {
  matcher: Matcher
  wildcards: Listing['wildcards']
  right: Tree
}

function fill(template: Tree, wildcards: Listing['wildcards']): Tree {
  if (!(template.summary & SYMBOL)) return template
  if (template.kind === 'symbol') return wildcards.get(template.name)?.matched() ?? template
  const args = template.args.slice()
  for (let i = 0; i < args.length; i++) args[i] = fill(args[i], wildcards)
  return template.with(args)
}

/** One rule, compiled for a context. */
export class Rewrite {
  /** The rule itself, then its forms for when it matches only some operands of a chain. */
  private readonly forms: Form[] = []
  private readonly isRepeated: boolean
  private readonly twins: Twins | undefined
  /** What a tree has if the rule matches at its root, and if it matches anywhere in it. */
  private readonly traits: number
  private readonly summary: number
  private readonly pairs: number
  private repeats = 0

  /** `imposed` is the context in which the rule is matched. */
  constructor({ left, right, repeat, guard }: Equation, assume: Assumptions, imposed: Assumptions) {
    const addForm = (from: Tree, to: Tree): Pattern[] => {
      const { places, wildcards }: Listing = { places: [], wildcards: new Map() }
      new Pattern(from, { places, wildcards }, imposed)
      const accept = guard && (() => guard((name) => fill(symbol(name), wildcards), assume))
      this.forms.push({ matcher: new Matcher(places, accept), wildcards, right: to })
      return places
    }
    const places = addForm(left, right)
    if (assume.isAssociative(left)) {
      const [before, after] = [symbol('_p0'), symbol('_p1')]
      const join = (a: Tree, b: Tree): Tree => left.with([a, b], false)
      const chain = assume.operandsOf(left).reduceRight((tail, operand) => join(operand, tail), after)
      addForm(chain, join(right, after))
      if (!assume.of(left.name).commutative) {
        addForm(join(before, left), join(before, right))
        addForm(join(before, chain), join(before, join(right, after)))
      }
    }
    this.isRepeated = repeat
    this.twins = Twins.in(places)
    this.traits = places[0].traits
    this.summary = places.reduce((summary, { traits }) => summary | traits, 0)
    this.pairs = left.pairs
  }

  mayApplyIn({ summary, pairs }: Tree): boolean {
    return (pairs & this.pairs) === this.pairs && (summary & this.summary) === this.summary
  }

  /** Applies the rule once at each place, from the leaves up. */
  apply(tree: Tree): Tree {
    spend(5 * tree.size)
    this.repeats = 0
    return this.visit(tree)
  }

  private visit(given: Tree): Tree {
    const { args } = given
    let changed: Tree[] | undefined
    for (let i = 0; i < args.length; i++) {
      const arg = args[i]
      const child = this.mayApplyIn(arg) ? this.visit(arg) : arg
      if (child === arg) continue
      changed ??= args.slice()
      changed[i] = child
    }
    const tree = changed ? given.with(changed) : given
    if ((tree.traits & this.traits) !== this.traits) return tree
    const twins = this.twins ? this.twins.search(tree) : true
    const forms = !twins ? 0 : args.length < 3 ? 1 : this.forms.length
    for (let i = 0; i < forms; i++) {
      const { matcher, wildcards, right } = this.forms[i]
      if (!matcher.matches(tree, i > 0 && typeof twins === 'object' ? twins : undefined)) continue
      const filled = fill(right, wildcards)
      const result = tree.implicit && right.kind === 'operator' ? filled.with(filled.args, true) : filled
      return this.isRepeated && this.repeats++ < MOST_REPEATS ? this.visit(result) : result
    }
    return tree
  }
}
