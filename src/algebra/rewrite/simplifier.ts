import { mapPacked } from '../../kernels/lists.js'
import type { HashedTree } from '../tree/hashed-tree.js'
import type { AlgebraHost } from '../tree/host.js'
import { MOST_NESTED_TERMS } from '../tree/long-sum.js'
import { type Assumptions, assumptionsOf } from './context.js'
import { STEADY_ROUNDS, startOfCycle } from './cycle.js'
import {
  guards,
  type RuleFunction,
  type RuleObject,
  type SimplifyOptions,
  type SimplifyRule,
} from './default-rules.js'
import { foldConstants } from './fold.js'
import { applyIdentities } from './identities.js'
import { withLongSums } from './like-terms.js'
import { type Equation, Rewrite } from './rewrite.js'

type Pass = (tree: HashedTree) => HashedTree
type Step = Rewrite | Pass

/** The ways into our own `simplify` functions that need no detour through nodes. */
export const treeSimplifiers: WeakMap<object, (tree: HashedTree) => HashedTree> = new WeakMap()

/** Rules that go on changing an expression are stopped after this many rounds, or this much growth. */
const MOST_ROUNDS = 100
const MOST_GROWTH = 30

/** Rules that were compiled for one context. The bound keeps a stream of new rules from filling memory. */
const CACHED_RULES = 1000

function sidesOf({ s, l, r }: RuleObject): [string, string] {
  if (s === undefined) {
    if (typeof l !== 'string' || typeof r !== 'string')
      throw new TypeError('A rule needs the text "s", or both "l" and "r"')
    return [l, r]
  }
  const sides = s.split('->')
  if (sides.length !== 2) throw new SyntaxError(`Could not parse rule: ${s}`)
  return [sides[0], sides[1]]
}

interface Compiled {
  /** The rule as it was, since programs may edit one. */
  source: RuleObject
  rewrite: Rewrite | undefined
}

const isUnchanged = (a: RuleObject, b: RuleObject): boolean =>
  a.s === b.s &&
  a.l === b.l &&
  a.r === b.r &&
  a.repeat === b.repeat &&
  a.assuming === b.assuming &&
  a.imposeContext === b.imposeContext

/** Applies a list of rules in rounds, until an expression comes back that was seen before. */
export class Simplifier {
  private readonly host: AlgebraHost
  /** Our own `simplifyCore` and `simplifyConstant`, which need no detour through nodes. */
  private readonly core: unknown
  private readonly fold: unknown
  private readonly compiled = new Map<RuleObject | string, Compiled>()
  private compiledFor = ''

  constructor(host: AlgebraHost, core: unknown, fold: unknown) {
    this.host = host
    this.core = core
    this.fold = fold
  }

  simplify(start: HashedTree, rules: readonly SimplifyRule[], options: SimplifyOptions): HashedTree {
    const assume = assumptionsOf(options.context)
    const setting = `${this.host.registry.revision} ${options.context && JSON.stringify(options.context)}`
    if (setting !== this.compiledFor || this.compiled.size > CACHED_RULES) this.compiled.clear()
    this.compiledFor = setting
    const steps = mapPacked(rules, (rule) =>
      typeof rule === 'function' ? this.passFor(rule, assume, options) : this.rewriteFor(rule, assume),
    )
    const byRules = (tree: HashedTree): HashedTree => this.settle(tree, steps, assume, options)
    if (start.size <= MOST_NESTED_TERMS) return byRules(start)
    const [sum, product] = [assume.of('add'), assume.of('multiply')]
    const collects =
      rules.some((rule) => rule === this.core) &&
      rules.some((rule) => rule === this.fold) &&
      [
        sum.commutative,
        sum.associative,
        product.commutative,
        product.associative,
        assume.of('subtract').total,
      ].every(Boolean)
    return collects ? withLongSums(start, byRules, foldConstants(this.host, assume, options)) : byRules(start)
  }

  private settle(
    start: HashedTree,
    steps: (Step | undefined)[],
    assume: Assumptions,
    options: SimplifyOptions,
  ): HashedTree {
    // After a round, chains are flat if the last step is a rule, and otherwise nested.
    const seen = [start]
    for (let tree: HashedTree | undefined = start; seen.length <= MOST_ROUNDS + start.size; seen.push(tree)) {
      tree = this.round(tree, steps, assume, options, MOST_GROWTH * (start.size + 30))
      if (!tree) break
      if (includes(seen, tree) || (tree.hash === start.hash && start.equals(assume.nest(tree))))
        return assume.nest(tree)
      const first = seen.length % (2 * STEADY_ROUNDS) === 0 && startOfCycle(seen)
      if (first) return assume.nest(first)
    }
    return seen
      .map((tree, i) => (i ? assume.nest(tree) : tree))
      .reduce((best, other) => (other.size <= best.size ? other : best))
  }

  private round(
    start: HashedTree,
    steps: (Step | undefined)[],
    assume: Assumptions,
    options: SimplifyOptions,
    largest: number,
  ): HashedTree | undefined {
    let tree = start
    let isFlat = false
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]
      if (!step) continue
      const before = tree
      if (typeof step === 'function') tree = step(tree)
      else {
        if (!isFlat) tree = assume.flatten(tree)
        const next: HashedTree = step.mayApplyIn(tree) ? step.apply(tree) : tree
        if (next.size > largest) return undefined
        if (next !== tree) tree = assume.flatten(next)
      }
      isFlat = typeof step !== 'function'
      if (options.consoleDebug && !assume.flatten(before).equals(assume.flatten(tree)))
        log(`Rule ${i} gives ${this.host.toNode(tree)}`)
    }
    return isFlat ? tree : assume.nest(tree)
  }

  private passFor(rule: RuleFunction, assume: Assumptions, options: SimplifyOptions): Pass {
    const { host } = this
    if (rule === this.fold) return foldConstants(host, assume, options)
    if (rule === this.core) return (tree) => applyIdentities(tree, assume, true)
    return (tree) => host.toTree(rule(host.toNode(assume.nest(tree)), options))
  }

  private rewriteFor(rule: RuleObject | string, assume: Assumptions): Rewrite | undefined {
    const known = this.compiled.get(rule)
    return known && (typeof rule === 'string' || isUnchanged(known.source, rule))
      ? known.rewrite
      : this.compile(rule, assume)
  }

  private compile(rule: RuleObject | string, assume: Assumptions): Rewrite | undefined {
    if (typeof rule !== 'string' && (typeof rule !== 'object' || !rule))
      throw new TypeError(`Unsupported type of rule: ${typeof rule}`)
    const source = typeof rule === 'string' ? { s: rule } : rule
    const [left, right] = sidesOf(source).map((side) => this.host.read(side))
    const equation: Equation = { left, right, repeat: !!source.repeat, guard: guards.get(source) }
    const rewrite = assume.satisfy(source.assuming)
      ? new Rewrite(
          equation,
          assume,
          source.imposeContext ? assume.overriddenBy(source.imposeContext) : assume,
        )
      : undefined
    this.compiled.set(rule, { source: { ...source }, rewrite })
    return rewrite
  }
}

/** Whether `tree` is the result of an earlier round. */
function includes(seen: HashedTree[], tree: HashedTree): boolean {
  for (let i = 1; i < seen.length; i++) if (seen[i].equals(tree)) return true
  return false
}

function log(line: string): void {
  Reflect.get(globalThis, 'console').log(line)
}
