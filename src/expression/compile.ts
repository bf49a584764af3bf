import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { Matrix } from '../core/types.js'
import { entrywise } from '../matrices/entrywise.js'
import { type CompiledExpression, compileTerm } from './evaluation/compiled.js'
import { createParse } from './parse.js'
import { createTextEvaluator } from './text-evaluator.js'

export interface Compile {
  /**
   * Prepares an expression for evaluation with many scopes.
   * @example compile("x ^ 2").evaluate({ x: 3 }) // 9
   * @see evaluate, parse
   */
  (expression: string): CompiledExpression
  (expressions: string[]): CompiledExpression[]
  (expressions: Matrix): Matrix
}

export const createCompile: Factory<'compile', Compile> = defineFunction(
  'compile',
  [createTextEvaluator, createParse],
  ({ '#textEvaluator': evaluator, parse }, { self }) => {
    const isOurParser = evaluator.parse === parse
    return signatures(
      {
        string: (text) =>
          isOurParser ? compileTerm(evaluator.interpreter, evaluator.read(text)) : parse(text).compile(),
      },
      entrywise(self),
    )
  },
)
export const compileDependencies: Dependencies = { createCompile }
