import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import { isFunction } from '../../core/is.js'
import { formulaTerm } from '../formula.js'
import type { MathNode } from '../nodes/node.js'
import { createParse } from '../parse.js'
import { withDeclaredProducts } from '../syntax/products.js'
import type { Term } from '../syntax/term.js'
import { createTextEvaluator, type TextEvaluator } from '../text-evaluator.js'
import { type FormulaOptions, findProblems, variablesOf } from './check.js'
import type { Problem } from './problems.js'

export type { ProblemCode } from '../error-codes.js'
export type { FormulaOptions, Problem }

export interface CheckFormula {
  /**
   * Every problem in a formula, in all of its branches, without running it or any function of the program.
   * @example checkFormula("2 * prise", { variables: ["price"] })[1].code // "unknown-name"
   * @see completions, freeVariables, formatError
   */
  (formula: string | MathNode, options?: FormulaOptions): Problem[]
}

export function checkWith(
  evaluator: TextEvaluator,
  formula: string | MathNode,
  options?: FormulaOptions,
): Problem[] {
  const { interpreter } = evaluator
  const variables = variablesOf(options)
  const read = (): Term => {
    const term =
      typeof formula === 'string' ? evaluator.read(formula, undefined, true) : formulaTerm(evaluator, formula)
    if (!interpreter.registry.config.implicitProducts) return term
    const factors = [...variables].flatMap(([name, fact]) => (isFunction(fact?.sample) ? [] : name))
    return withDeclaredProducts(
      term,
      factors,
      (name) => variables.has(name) || interpreter.names.isMember(name),
    )
  }
  return findProblems(interpreter, read, variables)
}

export const createCheckFormula: Factory<'checkFormula', CheckFormula> = defineValue(
  'checkFormula',
  [createTextEvaluator, createParse],
  ({ '#textEvaluator': evaluator }): CheckFormula =>
    (formula, options) =>
      checkWith(evaluator, formula, options),
  { soft: true },
)
export const checkFormulaDependencies: Dependencies = { createCheckFormula }
