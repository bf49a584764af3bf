/** Blocks and assignments are not numeric themselves, but each formula in them may be. */

import { mapPacked } from '../../kernels/lists.js'
import { isValue } from '../numeric/tier.js'
import { ResultSet } from '../result-set.js'
import type { AssignmentTerm, BlockTerm, SequenceTerm, Term } from '../syntax/term.js'
import { assigning } from './assignment.js'
import type { Step } from './frame.js'
import type { Interpreter } from './interpreter.js'
import { LocalScope } from './local-scope.js'

function formulaStep(interpreter: Interpreter, term: Term): Step {
  const numeric =
    term.kind === 'assignment' || term.kind === 'constant' ? undefined : interpreter.shortcut(term)
  let step: Step | undefined
  return (frame) => {
    const attempt = numeric?.attempt(frame.scope)
    if (isValue(attempt)) return attempt
    step ??= interpreter.formula(term)
    return step(attempt ? frame.withScope(attempt) : frame)
  }
}

export const assignmentStep = (interpreter: Interpreter, { target, value }: AssignmentTerm): Step =>
  assigning(interpreter, target, formulaStep(interpreter, value))

export function blockStep(interpreter: Interpreter, { statements }: BlockTerm): Step {
  const steps = mapPacked(statements, ({ term }) => formulaStep(interpreter, term))
  return (frame) => {
    const results: unknown[] = []
    for (let i = 0; i < steps.length; i++) {
      const result = steps[i](frame)
      if (statements[i].visible) results.push(result)
    }
    return new ResultSet(results)
  }
}

export function sequenceStep(interpreter: Interpreter, term: SequenceTerm): Step {
  const steps = mapPacked(term.statements, (statement) => interpreter.formula(statement))
  const all: Step = (frame) => {
    let result: unknown
    for (const step of steps) result = step(frame)
    return result
  }
  // A step of its own, so that it keeps its variables when it has to wait.
  const inner = interpreter.around(all, term, true)
  return (frame) => inner(frame.withScope(new LocalScope(frame.scope)))
}
