import { type Dependencies, defineValue, type Factory, signatures } from '../../core/define.js'
import { Dispatcher } from '../../core/dispatch/dispatcher.js'
import { toMap } from '../../core/guard/maps.js'
import type { MathScope } from '../../expression/evaluation/scope.js'
import type { MathNode } from '../../expression/nodes/node.js'
import { createParse } from '../../expression/parse.js'
import { withoutNewTruncation } from '../tree/bigint-division.js'
import { createAlgebraHost } from '../tree/host.js'
import { textFirst } from '../tree/text-first.js'
import { defaultContext, type SimplifyContext } from './context.js'
import { defaultRules, type SimplifyOptions, type SimplifyRule } from './default-rules.js'
import { Simplifier, treeSimplifiers } from './simplifier.js'
import { createSimplifyConstant } from './simplify-constant.js'
import { createSimplifyCore } from './simplify-core.js'
import { substitute } from './substitute.js'

export type { SimplifyContext, SimplifyOptions, SimplifyRule }

export interface Simplify {
  /**
   * Rewrites an expression in a simpler form of the same value, by the default rules or by your own.
   * @example simplify("2 * x + x * 3 + 1 - 4") // 5 * x - 3
   * @example simplify("a * x + x", { a: 2 }) // 3 * x
   * @see simplifyCore, simplifyConstant, derivative, rationalize, resolve
   */
  (expression: MathNode | string, scope?: MathScope, options?: SimplifyOptions): MathNode
  (
    expression: MathNode | string,
    rules: SimplifyRule[],
    scope?: MathScope,
    options?: SimplifyOptions,
  ): MathNode
  /** The default rules, which a program may extend or edit. */
  rules: SimplifyRule[]
  defaultContext: SimplifyContext
  /** Keeps the points at which a real expression is undefined. */
  realContext: SimplifyContext
  /** For variables that are all positive. */
  positiveContext: SimplifyContext
}

/** Called on first use, so that Node need not load the rules' machinery on import. */
function newSimplifier(...args: ConstructorParameters<typeof Simplifier>): Simplifier {
  return new Simplifier(...args)
}

export const createSimplify: Factory<'simplify', Simplify> = defineValue(
  'simplify',
  [createAlgebraHost, createParse, createSimplifyCore, createSimplifyConstant],
  ({ '#algebraHost': host, simplifyCore, simplifyConstant }, { registry }) => {
    const ours = (factory: Factory<string, unknown>): unknown =>
      registry.slots.get(factory.fn)?.factory === factory ? registry.find(factory.fn) : undefined
    const steps = [ours(createSimplifyCore), ours(createSimplifyConstant)] as const
    let made: Simplifier | undefined
    const simplifier = (): Simplifier => (made ??= newSimplifier(host, ...steps))

    const byRules = (
      given: MathNode | string,
      rules: unknown[],
      scope?: unknown,
      options: SimplifyOptions = {},
    ): MathNode =>
      host.limited(() => {
        const tree = host.take(scope ? substitute(host.nodeOf(given), toMap(scope), host) : given)
        return host.toNode(
          withoutNewTruncation(tree, host, (each) =>
            simplifier().simplify(each, rules as SimplifyRule[], options),
          ),
        )
      })
    const byDefault = (given: MathNode | string, scope?: unknown, options?: SimplifyOptions): MathNode =>
      byRules(given, simplify.rules, scope, options)

    const { front } = new Dispatcher(registry, 'simplify', () =>
      signatures({
        Node: byDefault,
        'Node, Map | Object': byDefault,
        'Node, Map | Object, Object': byDefault,
        'Node, Array': byRules,
        'Node, Array, Map | Object': byRules,
        'Node, Array, Map | Object, Object': byRules,
      }),
    )
    const statics: Pick<Simplify, keyof Simplify> = {
      rules: defaultRules(simplifyCore, simplifyConstant),
      defaultContext: defaultContext(),
      realContext: { divide: { total: false }, log: { total: false } },
      positiveContext: { subtract: { total: false }, abs: { trivial: true }, log: { total: true } },
    }
    const simplify = Object.assign(textFirst(front, 1, byDefault), statics) as Simplify
    treeSimplifiers.set(simplify, (tree) => simplifier().simplify(tree, simplify.rules, {}))
    return simplify
  },
)
export const simplifyDependencies: Dependencies = { createSimplify }
