/**
 * The rules of `simplify`. They first bring an expression to sums of products of powers, then collect
 * like factors and terms, and last restore differences and quotients. Their order decides the text of the result.
 */
import type { MathNode } from '../../expression/nodes/node.js'
import { NAMED, SYMBOL } from '../tree/traits.js'
import { estimate, isNeverNegative } from '../tree/values.js'
import type { SimplifyContext } from './context.js'
import type { FoldOptions } from './fold.js'
import type { Guard } from './rewrite.js'

export interface SimplifyOptions extends FoldOptions {
  context?: SimplifyContext
  /** Logs each rule that changes the expression. */
  consoleDebug?: boolean
}

export interface RuleObject {
  /** `left -> right`, in place of `l` and `r`. */
  s?: string
  l?: string
  r?: string
  /** Applies the rule again to its own result. */
  repeat?: boolean
  /** The rule is used only where the context agrees with this. */
  assuming?: SimplifyContext
  /** Overrides the context while the rule is matched. */
  imposeContext?: SimplifyContext
}

export type RuleFunction = (node: MathNode, options: SimplifyOptions) => MathNode
export type SimplifyRule = string | RuleObject | RuleFunction

/** Conditions that the notation of rules cannot express. They follow a rule into any list that it is put in. */
export const guards: WeakMap<RuleObject, Guard> = new WeakMap()

/** `(a b)^p` is `a^p b^p` for a whole `p`, or if a factor is positive. */
const distributes: Guard = (matched, assume) =>
  Number.isInteger(estimate(matched('n3'))) ||
  estimate(matched('n1')) > 0 ||
  estimate(matched('n2')) > 0 ||
  assume.of('abs').trivial === true

/**
 * `(a^p)^q` is `a^(p q)` for a whole `q`, a positive `a`, or `p` in (-1, 1].
 * Programs for mathjs also expect it where `p` and `q` are plain variables.
 */
const composes: Guard = (matched, assume) => {
  const [base, inner, outer] = ['n', 'n1', 'n2'].map(matched)
  const p = estimate(inner)
  if (Number.isInteger(estimate(outer)) || assume.of('abs').trivial) return true
  if (!Number.isNaN(p)) return (p > -1 && p <= 1) || estimate(base) > 0
  return isNeverNegative(base) || [inner, outer].every(({ traits }) => (traits & (SYMBOL | NAMED)) === SYMBOL)
}

export function defaultRules(core: RuleFunction, fold: RuleFunction): SimplifyRule[] {
  const always = (l: string, r: string, more?: RuleObject): RuleObject => ({ l, r, ...more })
  const given = (assuming: SimplifyContext, ...texts: string[]): RuleObject[] =>
    texts.map((s) => ({ s, assuming }))
  const guarded = (assuming: SimplifyContext, s: string, guard: Guard): RuleObject => {
    const rule = { s, assuming }
    guards.set(rule, guard)
    return rule
  }
  const negatives = { subtract: { total: true } }
  const reciprocals = { divide: { total: true } }
  const anyOrder = { multiply: { commutative: true } }
  const fixedOrder = { multiply: { commutative: false } }
  const anyGrouping = { multiply: { associative: true } }

  const normalize = [
    always('log(e)', '1'),
    ...given(negatives, 'n - n1 -> n + -n1'),
    ...given({ subtract: { total: false } }, 'n - n -> 0'),
    ...given({ ...anyOrder, ...negatives }, '-(cl * v) -> v * -cl'),
    ...given({ ...fixedOrder, ...negatives }, '-(cl * v) -> -cl * v', '-(v * cl) -> v * -cl'),
    always('-(n1 / n2)', '-n1 / n2'),
    always('-v', 'v * -1'),
    always('(n1 + n2) * -1', 'n1 * -1 + n2 * -1', { repeat: true }),
    always('n / n1^n2', 'n * n1^-n2'),
    always('n / n1', 'n * n1^-1'),
    guarded(anyOrder, '(n1 * n2)^n3 -> n1^n3 * n2^n3', distributes),
    ...given(fixedOrder, '(n1 * n2)^-1 -> n2^-1 * n1^-1'),
    guarded(reciprocals, '(n^n1)^n2 -> n^(n1 * n2)', composes),
  ]
  const collectFactors = [
    always('vd * (vd * n1 + n2)', 'vd^2 * n1 + vd * n2'),
    ...given(
      reciprocals,
      'vd * (vd^n4 * n1 + n2) -> vd^(1 + n4) * n1 + vd * n2',
      'vd^n3 * (vd * n1 + n2) -> vd^(n3 + 1) * n1 + vd^n3 * n2',
      'vd^n3 * (vd^n4 * n1 + n2) -> vd^(n3 + n4) * n1 + vd^n3 * n2',
    ),
    always('n * n', 'n^2'),
    ...given(reciprocals, 'n * n^n1 -> n^(n1 + 1)', 'n^n1 * n^n2 -> n^(n1 + n2)'),
  ]
  const collectTerms = [
    ...given({ add: { total: true } }, 'n + n -> 2 * n'),
    always('n + -n', '0'),
    always('vd * n + vd', 'vd * (n + 1)'),
    always('n3 * n1 + n3 * n2', 'n3 * (n1 + n2)'),
    always('n3^-n4 * n1 + n3 * n2', 'n3^-n4 * (n1 + n3^(n4 + 1) * n2)'),
    always('n3^-n4 * n1 + n3^n5 * n2', 'n3^-n4 * (n1 + n3^(n4 + n5) * n2)'),
    ...given(
      fixedOrder,
      'n * vd + vd -> (n + 1) * vd',
      'vd + n * vd -> (1 + n) * vd',
      'n1 * n3 + n2 * n3 -> (n1 + n2) * n3',
    ),
    ...given({ ...reciprocals, ...fixedOrder }, 'n^n1 * n -> n^(n1 + 1)'),
    ...given(
      fixedOrder,
      'n1 * n3^-n4 + n2 * n3 -> (n1 + n2 * n3^(n4 + 1)) * n3^-n4',
      'n1 * n3^-n4 + n2 * n3^n5 -> (n1 + n2 * n3^(n4 + n5)) * n3^-n4',
    ),
    always('n * cd + cd', '(n + 1) * cd'),
    ...given(fixedOrder, 'cd * n + cd -> cd * (n + 1)', 'cd + cd * n -> cd * (1 + n)'),
  ]
  const present = [
    ...given(negatives, '-n * n1 -> -(n * n1)'),
    ...given({ ...negatives, ...fixedOrder }, 'n1 * -n -> -(n1 * n)'),
    {
      s: 'ce + ve -> ve + ce',
      assuming: { add: { commutative: true } },
      imposeContext: { add: { commutative: false } },
    },
    { s: 'vd * cd -> cd * vd', assuming: anyOrder, imposeContext: fixedOrder },
    // Each use turns one term of a sum.
    always('n + -n1', 'n - n1'),
    always('n + -n1', 'n - n1'),
    ...given(anyOrder, 'n * n1^-1 -> n / n1', 'n * n1^-n2 -> n / n1^n2', 'n^-1 -> 1 / n'),
    always('n^1', 'n'),
    ...given(anyGrouping, 'n * (n1 / n2) -> (n * n1) / n2'),
    always('1 * n', 'n', { imposeContext: anyOrder }),
    ...given(anyGrouping, 'n1 / (n2 / n3) -> (n1 * n3) / n2'),
    always('n1 / -n2', '-n1 / n2'),
  ]
  return [core, ...normalize, ...collectFactors, fold, ...collectTerms, fold, ...present]
}
