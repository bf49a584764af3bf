import { type Dependencies, defineValue, type Factory } from '../core/define.js'
import type { Unchecked } from '../core/types.js'
import { confined } from '../kernels/run.js'
import { type EvaluateAsync, evaluatingAsync } from './async/evaluate-async.js'
import { type CheckFormula, checkWith } from './check/check-formula.js'
import { type Completions, complete } from './check/completions.js'
import { type Bounds, boundedBy, type SandboxOptions } from './confine.js'
import { declared } from './declared.js'
import { createEvaluate, evaluateDependencies } from './evaluate.js'
import { type CompiledExpression, compileTerm } from './evaluation/compiled.js'
import { interpret } from './evaluation/interpret.js'
import type { MathScope } from './evaluation/scope.js'
import { formulaTerm } from './formula.js'
import { confinementOf } from './nodes/confinement.js'
import type { MathNode } from './nodes/node.js'
import type { ParseOptions } from './parse.js'
import type { CreateSheet } from './sheet/create-sheet.js'
import { FormulaSheet } from './sheet/sheet.js'
import type { Term } from './syntax/term.js'
import { createParseTex, type ParseTex } from './tex/parse-tex.js'
import { createTextEvaluator, type TextEvaluator } from './text-evaluator.js'

export type { SandboxOptions }

export interface Sandbox {
  evaluate(expression: string | MathNode, scope?: MathScope): Unchecked
  compile(expression: string | MathNode): CompiledExpression
  parse(expression: string, options?: Pick<ParseOptions, 'variables'>): MathNode
  parseTex: ParseTex
  evaluateAsync: EvaluateAsync
  checkFormula: CheckFormula
  completions: Completions
  createSheet: CreateSheet
}

export interface SandboxFunction {
  /**
   * Makes `evaluate`, `compile`, `parse` and their kin for text from strangers, for use from JavaScript. They are bounded
   * in time and size, and cannot change the instance.
   * @see evaluate, checkFormula
   */
  (options?: SandboxOptions): Sandbox
}

function makeSandbox(evaluator: TextEvaluator, within: Bounds): Sandbox {
  const { interpreter } = evaluator
  const parseTex = createParseTex.make(interpreter.registry, { factory: createParseTex, ready: false })
  /** A tree that another sandbox has made stays in that one too. */
  const withTerm = <Result>(formula: string | MathNode, work: (term: Term) => Result): Result =>
    within(
      () => confined(confinementOf(Object(formula)), () => work(formulaTerm(evaluator, formula))),
      formula,
    )

  return {
    evaluate: (formula, scope) =>
      typeof formula === 'string'
        ? within(() => evaluator.evaluate(formula, scope), formula)
        : withTerm(formula, (term) => interpret(interpreter, term, scope)),
    compile(formula) {
      const code = withTerm(formula, (term) => compileTerm(interpreter, term))
      const text = typeof formula === 'string' ? formula : undefined
      return { ...code, evaluate: (scope) => within(() => code.evaluate(scope), text) }
    },
    parse: (text, options) =>
      withTerm(text, (term) => interpreter.toNode(declared(term, interpreter.names, options))),
    parseTex: (latex, options = {}) => within(() => parseTex(latex, options), latex),
    evaluateAsync: evaluatingAsync(evaluator, within),
    checkFormula: (formula, options) => within.enter(() => checkWith(evaluator, formula, options)),
    completions: (text, position, options) =>
      within.enter(() => complete(interpreter, text, position, options)),
    createSheet: (scope, stored) => new FormulaSheet(evaluator, within, scope, stored),
  }
}

export const createSandbox: Factory<'sandbox', SandboxFunction> = defineValue(
  'sandbox',
  [createTextEvaluator, createEvaluate],
  ({ '#textEvaluator': evaluator }, { registry }) =>
    (options?: SandboxOptions) =>
      makeSandbox(evaluator, boundedBy(registry, options)),
  { soft: true },
)
export const sandboxDependencies: Dependencies = { createSandbox, evaluateDependencies }
