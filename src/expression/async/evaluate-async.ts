import { type Dependencies, defineValue, type Factory } from '../../core/define.js'
import type { Unchecked } from '../../core/types.js'
import { confined } from '../../kernels/run.js'
import { type Bounds, unbounded } from '../confine.js'
import { evaluateDependencies } from '../evaluate.js'
import { interpret } from '../evaluation/interpret.js'
import type { MathScope } from '../evaluation/scope.js'
import { formulaTerm } from '../formula.js'
import { confinementOf } from '../nodes/confinement.js'
import type { MathNode } from '../nodes/node.js'
import { createParse } from '../parse.js'
import { createTextEvaluator, type TextEvaluator } from '../text-evaluator.js'
import { type AbortSignalLike, Task } from './task.js'

export interface AsyncOptions {
  /** Rejects the call once it is aborted, also while a promise is pending. */
  signal?: AbortSignalLike
}

export interface EvaluateAsync {
  /**
   * Like `evaluate`, for use from JavaScript, but it awaits each promise that it gets from the scope or from a function,
   * one after another.
   * @see evaluate
   */
  (expression: string | MathNode, scope?: MathScope, options?: AsyncOptions): Promise<Unchecked>
}

export const evaluatingAsync =
  (evaluator: TextEvaluator, within: Bounds): EvaluateAsync =>
  async (expression, scope, { signal } = {}) => {
    const confinement = confinementOf(Object(expression))
    const term = within.enter(() => formulaTerm(evaluator, expression))
    return new Task(signal).run(() =>
      within(() => confined(confinement, () => interpret(evaluator.interpreter, term, scope)), expression),
    )
  }

export const createEvaluateAsync: Factory<'evaluateAsync', EvaluateAsync> = defineValue(
  'evaluateAsync',
  [createTextEvaluator, createParse],
  ({ '#textEvaluator': evaluator }) => evaluatingAsync(evaluator, unbounded),
  { soft: true },
)
export const evaluateAsyncDependencies: Dependencies = { createEvaluateAsync, evaluateDependencies }
