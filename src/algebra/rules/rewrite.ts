import { spend } from '../../kernels/budget.js'
import type { Assumptions } from '../tree/context.js'
import { symbol, type Tree } from '../tree/tree.js'
import { type Bindings, compilePattern, type Pattern } from './pattern.js'

import { twinTest } from './twins.js'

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

/** One rule, compiled for a context. */
export class Rewrite {
  private readonly equation: Equation
  private readonly slots: string[] = []
  /** The rule itself, then its forms for when it matches only some operands of a chain. */
  private readonly forms: { pattern: Pattern; right: Tree }[]
  private readonly accept: () => boolean
  private readonly bound: Bindings = []
  private readonly mayMatch: ((tree: Tree) => boolean) | undefined
  /** For a rule about a chain: the parts of its left side that must each match a single operand. */
  private readonly singles: Pattern[] = []
  /** No smaller tree can match. */
  private readonly smallest: number
  private repeats = 0

  /** `imposed` is the context in which the rule is matched. */
  constructor(equation: Equation, assume: Assumptions, imposed: Assumptions) {
    const { left, right, guard } = equation
    const sides = [[left, right]]
    if (assume.isAssociative(left)) {
      const [before, after] = [symbol('_p0'), symbol('_p1')]
      const join = (a: Tree, b: Tree): Tree => left.with([a, b], false)
      const chain = assume.operandsOf(left).reduceRight((tail, operand) => join(operand, tail), after)
      sides.push([chain, join(right, after)])
      this.singles = assume
        .operandsOf(left)
        .map((operand) => compilePattern(operand, [], imposed))
        .filter((single) => !single.admitsPartOf(left))
      if (!assume.of(left.name).commutative)
        sides.push(
          [join(before, left), join(before, right)],
          [join(before, chain), join(before, join(right, after))],
        )
    }
    this.equation = equation
    this.smallest = assume.flatten(left).size
    this.mayMatch = twinTest(left, imposed)
    this.forms = sides.map(([from, to]) => ({
      pattern: compilePattern(from, this.slots, imposed),
      right: to,
    }))
    this.accept = guard ? () => guard((name) => this.fill(symbol(name)), assume) : () => true
  }

  /** Applies the rule once at each place, from the leaves up. */
  apply(tree: Tree): Tree {
    const { summary } = this.equation.left
    if ((tree.summary & summary) !== summary) return tree
    spend(5 * tree.size)
    this.repeats = 0
    this.bound.fill(undefined)
    return this.visit(tree)
  }

  private visit(given: Tree): Tree {
    const { summary, shape } = this.equation.left
    const size = this.smallest
    const { args } = given
    let changed: Tree[] | undefined
    for (let i = 0; i < args.length; i++) {
      const arg = args[i]
      const child = (arg.summary & summary) === summary && arg.size >= size ? this.visit(arg) : arg
      if (child === arg) continue
      changed ??= args.slice()
      changed[i] = child
    }
    const tree = changed ? given.with(changed) : given
    return (tree.shape & shape) === shape && (!this.mayMatch || this.mayMatch(tree))
      ? this.replace(tree)
      : tree
  }

  private replace(tree: Tree): Tree {
    const { forms, bound, singles } = this
    for (let i = 0; i < singles.length; i++) if (!tree.args.some(singles[i].fits)) return tree
    for (let i = 0; i < (tree.args.length < 3 ? 1 : forms.length); i++) {
      const { pattern, right } = forms[i]
      if (!pattern.match(tree, bound, this.accept)) continue
      const filled = this.fill(right)
      bound.fill(undefined)
      const result = tree.implicit && right.kind === 'operator' ? filled.with(filled.args, true) : filled
      return this.equation.repeat && this.repeats++ < MOST_REPEATS ? this.visit(result) : result
    }
    return tree
  }

  private readonly fill = (template: Tree): Tree =>
    template.kind === 'symbol'
      ? (this.bound[this.slots.indexOf(template.name)] ?? template)
      : template.map(this.fill)
}
