/** Blocks and assignments are not numeric themselves, but each formula in them may be. */
import { isValue, NumericFormula } from '../numeric/tier.js'
import { ResultSet } from '../result-set.js'
import type { AssignmentTerm, BlockTerm, SequenceTerm, Term } from '../syntax/term.js'
import { writerOf } from './assignment.js'
import type { Step } from './frame.js'
import type { Interpreter } from './interpreter.js'
import { LocalScope } from './local-scope.js'

function formulaStep(interpreter: Interpreter, term: Term): Step {
  const numeric = new NumericFormula(interpreter, term)
  return (frame) => {
    const attempt = numeric.attempt(frame.scope)
    return isValue(attempt)
      ? attempt
      : interpreter.evaluate(term, attempt ? { ...frame, scope: attempt } : frame)
  }
}

export function assignmentStep(interpreter: Interpreter, { target, value }: AssignmentTerm): Step {
  const formula = formulaStep(interpreter, value)
  return (frame) => {
    const write = writerOf(interpreter, target, frame)
    const result = formula(frame)
    write(result)
    return result
  }
}

export function blockStep(interpreter: Interpreter, { statements }: BlockTerm): Step {
  const steps = statements.map(({ term }) => formulaStep(interpreter, term))
  return (frame) => {
    const results: unknown[] = []
    for (let i = 0; i < steps.length; i++) {
      const result = steps[i](frame)
      if (statements[i].visible) results.push(result)
    }
    return new ResultSet(results)
  }
}

export function sequenceStep(interpreter: Interpreter, { statements }: SequenceTerm): Step {
  const steps = statements.map((term) => interpreter.step(term))
  return (frame) => {
    const inner = { ...frame, scope: new LocalScope(frame.scope) }
    let result: unknown
    for (const step of steps) result = step(inner)
    return result
  }
}
