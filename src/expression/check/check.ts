import { isCollection, isMap } from '../../core/is.js'
import { asLimitError, LimitError } from '../../kernels/budget.js'
import { currentRun, Run } from '../../kernels/run.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import type { Interpreter } from '../evaluation/interpreter.js'
import type { MathScope } from '../evaluation/scope.js'
import type { ExpressionError } from '../format-error.js'
import type { Term } from '../syntax/term.js'
import { Checker } from './checker.js'
import { type Problem, problem } from './problems.js'
import { type Fact, factOf } from './samples.js'

export interface FormulaOptions {
  /** The names that the formula may use, or an object of sample values whose types and units are then followed. */
  variables?: readonly string[] | MathScope
}

export type Variables = Map<string, Fact | undefined>

/** The variables with what is known of them. No getter is run. */
export function variablesOf({ variables = [] }: FormulaOptions = {}): Variables {
  if (isCollection(variables)) return new Map(entriesOf(variables).map((name) => [String(name), undefined]))
  if (isMap(variables))
    return new Map([...variables.keys()].map((name) => [name, factOf(variables.get(name))]))
  if (typeof variables !== 'object' || variables === null)
    throw new TypeError('Option "variables" must be a list of names, or an object of sample values')
  const found: Variables = new Map()
  for (const name in variables)
    found.set(name, factOf(Object.getOwnPropertyDescriptor(variables, name)?.value))
  return found
}

/** A trial that needs more than this is given up, and its result is unknown. */
const TRIAL_LIMITS = { timeMs: 250, maxElements: 1e5, maxDigits: 1e3 }

/** The problems of the formula that `read` gives, in the order of the text. */
export function findProblems(interpreter: Interpreter, read: () => Term, variables: Variables): Problem[] {
  try {
    const root = read()
    const checker = new Checker(interpreter, root, variables)
    new Run(currentRun(), TRIAL_LIMITS).enter(() => checker.check(root))
    return [...new Set(checker.problems)].sort((a, b) => a.span.start - b.span.start)
  } catch (thrown) {
    const error = asLimitError(thrown)
    if (!(error instanceof Error)) throw error
    const { code, message, hint, span = { start: 0, end: 0 } }: ExpressionError = error
    if (error instanceof LimitError)
      return [problem('not-allowed', 'The formula is too long, or too deeply nested', span)]
    if (!code) throw error
    return [problem(code, message.replace(/ \(char \d+\)$/, ''), span, hint)]
  }
}
