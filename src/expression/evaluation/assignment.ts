import { getProperty, setProperty } from '../../core/guard/access.js'
import { type AccessTerm, type AssignmentTerm, propertyOf, type Term } from '../syntax/term.js'
import type { Frame } from './frame.js'
import { dimensionsOf, readIndex, writeIndex } from './indexing.js'
import type { Interpreter } from './interpreter.js'

/** Evaluates `term` once, and gives with its value the means to put another in its place. */
function place(
  interpreter: Interpreter,
  term: Term,
  frame: Frame,
): [value: unknown, replace: (value: unknown) => void] {
  if (term.kind === 'symbol')
    return [interpreter.evaluate(term, frame), (value) => frame.scope.set(term.name, value)]
  if (term.kind !== 'access') return [interpreter.evaluate(term, frame), () => {}]
  const [read, write] = slot(interpreter, term, frame)
  return [read(), write]
}

function slot(
  interpreter: Interpreter,
  term: AccessTerm,
  frame: Frame,
): [read: () => unknown, write: (value: unknown) => void] {
  const [object, replaceObject] = place(interpreter, term.object, frame)
  const name = propertyOf(term.index)
  if (name !== undefined)
    return [() => getProperty(object, name), (value) => setProperty(object, name, value)]
  const positions = dimensionsOf(interpreter, term.index, object, frame)
  return [
    () => readIndex(interpreter, object, positions),
    (value) => replaceObject(writeIndex(interpreter, object, positions, value)),
  ]
}

/** Evaluates the target of an assignment, and gives the means to write to it. */
export function writerOf(
  interpreter: Interpreter,
  target: AssignmentTerm['target'],
  frame: Frame,
): (value: unknown) => void {
  return target.kind === 'symbol'
    ? (value) => frame.scope.set(target.name, value)
    : slot(interpreter, target, frame)[1]
}
