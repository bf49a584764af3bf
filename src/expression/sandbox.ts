import { readOptions } from '../core/config/config-options.js'
import { type Dependencies, defineValue, type Factory } from '../core/define.js'
import { PRIVILEGED } from '../core/instance/namespace.js'
import type { Registry } from '../core/instance/registry.js'
import type { Unchecked } from '../core/types.js'
import { checkLimit } from '../kernels/budget.js'
import { type Confinement, confined, type Limits, tighter } from '../kernels/run.js'
import { createEvaluate, evaluateDependencies } from './evaluate.js'
import { type CompiledExpression, compileTerm } from './evaluation/compiled.js'
import type { MathScope } from './evaluation/scope.js'
import { checkEntries } from './evaluation/size-limits.js'
import type { MathNode } from './nodes/node.js'
import { leaving, locate } from './span.js'
import { INFIX, POSTFIX, PREFIX } from './syntax/operators.js'
import { createTextEvaluator, type TextEvaluator } from './text-evaluator.js'

export interface SandboxOptions extends Partial<Limits> {
  /** The only functions and constants that expressions may name. Operators and units stay. */
  allow?: readonly string[]
  /** Functions and constants that expressions may not use, also not as operators. */
  deny?: readonly string[]
}

export interface Sandbox {
  evaluate(expression: string, scope?: MathScope): Unchecked
  compile(expression: string): CompiledExpression
  parse(expression: string): MathNode
}

export interface SandboxFunction {
  /**
   * Makes `evaluate`, `compile` and `parse` for text from strangers, for use from JavaScript. They are bounded in
   * time and size, and cannot change the instance.
   * @see evaluate
   */
  (options?: SandboxOptions): Sandbox
}

const DEFAULT_LIMITS: Limits = {
  timeMs: 1000,
  maxLength: 1e5,
  maxDepth: 500,
  maxElements: 1e6,
  maxDigits: 1e4,
}

const OPERATORS = [
  ...[...INFIX.values(), ...PREFIX.values(), ...POSTFIX.values()].map(({ fn }) => fn),
  'index',
]

function confinementFor({ config }: Registry, { allow, deny, ...given }: SandboxOptions): Confinement {
  for (const [option, names] of Object.entries({ allow, deny })) {
    if (names !== undefined && !Array.isArray(names))
      throw new TypeError(`Option "${option}" must be a list of names`)
  }
  const own = readOptions({ limits: given }).limits
  const denied = new Set([...PRIVILEGED.keys(), ...(deny ?? [])])
  const allowed = allow && new Set([...allow, ...OPERATORS])
  let ofInstance = config.limits
  const limitsNow = (): Limits => ({ ...tighter(DEFAULT_LIMITS, ofInstance), ...own })
  let limits = limitsNow()
  return {
    hides: (name) => denied.has(name) || (!!allowed && !allowed.has(name)),
    get limits() {
      if (ofInstance !== config.limits) {
        ofInstance = config.limits
        limits = limitsNow()
      }
      return limits
    },
  }
}

function makeSandbox(evaluator: TextEvaluator, confinement: Confinement): Sandbox {
  const { interpreter } = evaluator

  /** The host is likely to show or store the result, so that must be small too. */
  function call<Result>(text: string, work: () => Result): Result {
    if (typeof text !== 'string') throw new TypeError('String expected')
    return confined(confinement, () => {
      try {
        checkLimit('maxLength', text.length)
        const result = work()
        checkEntries(result, true)
        return result
      } catch (error) {
        throw error instanceof Error && 'span' in error
          ? error
          : leaving(locate(error, { start: 0, end: text.length }))
      }
    })
  }

  return {
    evaluate: (text, scope) => call(text, () => evaluator.evaluate(text, scope)),
    parse: (text) => call(text, () => interpreter.toNode(evaluator.read(text))),
    compile(text) {
      const code = call(text, () => compileTerm(interpreter, evaluator.read(text)))
      return { ...code, evaluate: (scope) => call(text, () => code.evaluate(scope)) }
    },
  }
}

export const createSandbox: Factory<'sandbox', SandboxFunction> = defineValue(
  'sandbox',
  [createTextEvaluator, createEvaluate],
  ({ '#textEvaluator': evaluator }, { registry }) =>
    (options: SandboxOptions = {}) =>
      makeSandbox(evaluator, confinementFor(registry, options)),
  { soft: true },
)
export const sandboxDependencies: Dependencies = { createSandbox, evaluateDependencies }
