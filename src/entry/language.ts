/** The factories of the expression language. Their values on the default instance are in bound.ts. */

export * from '../algebra/calculus/binders.js'
export * from '../algebra/calculus/derivative.js'
export * from '../algebra/calculus/integrate.js'
export * from '../algebra/calculus/taylor.js'
export * from '../algebra/limits/limit-of.js'
export * from '../algebra/normal-form/expand.js'
export * from '../algebra/normal-form/factorize.js'
export * from '../algebra/normal-form/node-matrices.js'
export * from '../algebra/proof/symbolic-equal.js'
export * from '../algebra/rational/cancel-factors.js'
export * from '../algebra/rational/partial-fractions.js'
export * from '../algebra/rewrite/leaf-count.js'
export * from '../algebra/rewrite/rationalize.js'
export * from '../algebra/rewrite/resolve.js'
export * from '../algebra/rewrite/simplify.js'
export * from '../algebra/rewrite/simplify-constant.js'
export * from '../algebra/rewrite/simplify-core.js'
export * from '../algebra/solve/solve.js'
export * from '../algebra/solve/solve-inequality.js'
export * from '../algebra/solve/solve-system.js'
export * from '../algebra/sums/summation.js'
export * from '../algebra/trigonometry/simplify-trig.js'
export {
  type AsyncOptions,
  createEvaluateAsync,
  type EvaluateAsync,
  evaluateAsyncDependencies,
} from '../expression/async/evaluate-async.js'
export * from '../expression/chain.js'
export {
  type CheckFormula,
  checkFormulaDependencies,
  createCheckFormula,
  type FormulaOptions,
  type Problem,
  type ProblemCode,
} from '../expression/check/check-formula.js'
export {
  type Completion,
  type Completions,
  completionsDependencies,
  createCompletions,
} from '../expression/check/completions.js'
export * from '../expression/compile.js'
export * from '../expression/evaluate.js'
export * from '../expression/format-error.js'
export * from '../expression/format-error.js'
export * from '../expression/free-variables.js'
export * from '../expression/help/help.js'
export * from '../expression/help/help-class.js'
export * from '../expression/json/replacer.js'
export * from '../expression/json/reviver.js'
export * from '../expression/nodes/accessor-node.js'
export * from '../expression/nodes/array-node.js'
export * from '../expression/nodes/arrow-node.js'
export * from '../expression/nodes/assignment-node.js'
export * from '../expression/nodes/block-node.js'
export * from '../expression/nodes/conditional-node.js'
export * from '../expression/nodes/constant-node.js'
export * from '../expression/nodes/function-assignment-node.js'
export * from '../expression/nodes/function-node.js'
export * from '../expression/nodes/index-node.js'
export * from '../expression/nodes/node.js'
export * from '../expression/nodes/object-node.js'
export * from '../expression/nodes/operator-node.js'
export * from '../expression/nodes/parenthesis-node.js'
export * from '../expression/nodes/range-node.js'
export * from '../expression/nodes/relational-node.js'
export * from '../expression/nodes/sequence-node.js'
export * from '../expression/nodes/symbol-node.js'
export * from '../expression/parse.js'
export * from '../expression/parser.js'
export type { PrintOptions } from '../expression/print/options.js'
export * from '../expression/result-set-factory.js'
export * from '../expression/sandbox.js'
export * from '../expression/sandbox.js'
export * from '../expression/sheet/create-sheet.js'
export * from '../expression/tex/parse-tex.js'
export * from '../expression/transforms/collections.js'
export * from '../expression/transforms/equality.js'
export * from '../expression/transforms/indexing.js'
export * from '../expression/transforms/indexing.js'
export * from '../expression/transforms/logical.js'
export * from '../expression/transforms/logical.js'
export * from '../expression/transforms/print.js'
export * from '../expression/transforms/print.js'
export * from '../expression/transforms/statistics.js'
