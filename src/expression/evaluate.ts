import { type Dependencies, defineFunction, type Factory, signatures } from '../core/define.js'
import type { Collection, MathCollection, Matrix, Unchecked } from '../core/types.js'
import { createMatrix } from '../functions/matrix/matrix.js'
import { mapEntries } from '../matrices/entrywise.js'
import type { MathScope } from './evaluation/scope.js'
import { createParse } from './parse.js'
import { createTextEvaluator } from './text-evaluator.js'
import { createSubsetTransform } from './transforms/indexing.js'

export interface Evaluate {
  /**
   * The value of an expression. The scope, an object or a Map, holds its variables and receives its assignments.
   * @example evaluate("a * b", { a: 3, b: 4 }) // 12
   * @see compile, parse, parser
   */
  (expression: string, scope?: MathScope): Unchecked
  (expressions: string[], scope?: MathScope): Unchecked[]
  (expressions: Matrix, scope?: MathScope): Matrix
  (expressions: string | string[] | MathCollection, scope?: MathScope): Unchecked
}

export const createEvaluate: Factory<'evaluate', Evaluate> = defineFunction(
  'evaluate',
  [createTextEvaluator, createParse],
  ({ '#textEvaluator': evaluator, parse }, { self }) => {
    if (evaluator.parse === parse) evaluator.front = self
    const one =
      evaluator.parse === parse
        ? (text: string, scope?: MathScope): unknown => evaluator.evaluate(text, scope)
        : (text: string, scope?: MathScope): unknown => parse(text).compile().evaluate(scope)
    const each = (texts: Collection, scope: MathScope = new Map()): Collection =>
      mapEntries(texts, (text) => (typeof text === 'string' ? one(text, scope) : parse(text)))
    return signatures({
      string: one,
      'string, Map | Object': one,
      'Array | Matrix': each,
      'Array | Matrix, Map | Object': each,
    })
  },
)
export const evaluateDependencies: Dependencies = { createEvaluate, createMatrix, createSubsetTransform }
