/** `mathwright/lite`: formulas on numbers, truth values, texts and plain arrays, for those who count bytes. */
export {
  checkFormula,
  compile,
  evaluate,
  freeVariables,
  type Sandbox,
  sandbox,
} from './entry/lite/language.js'
export type { FormulaOptions } from './expression/check/check.js'
export type { Problem } from './expression/check/problems.js'
export type { SandboxOptions } from './expression/confine.js'
export type { ProblemCode } from './expression/error-codes.js'
export type { EvalFunction } from './expression/evaluation/compiled.js'
export type { MathScope } from './expression/evaluation/scope.js'
export { type ExpressionError, formatError } from './expression/format-error.js'
export { LimitError } from './kernels/budget.js'
