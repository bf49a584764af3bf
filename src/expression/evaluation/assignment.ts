import { getProperty, setProperty } from '../../core/guard/access.js'
import { currentRun } from '../../kernels/run.js'
import { assignmentRefusal } from '../hints.js'
import { type AccessTerm, propertyOf, type Term } from '../syntax/term.js'
import type { Frame } from './frame.js'
import { positionsOf, readIndex, writeIndex } from './indexing.js'
import type { Interpreter } from './interpreter.js'

export function checkAssignable(): void {
  if (currentRun().confinement?.refusesAssignments) throw assignmentRefusal()
}

type Place = [value: unknown, replace: (value: unknown) => void]

/** Evaluates `term` once, and gives with its value the means to put another in its place. */
function place(interpreter: Interpreter, term: Term, frame: Frame): Place {
  if (term.kind === 'symbol')
    return [interpreter.evaluate(term, frame), (value) => frame.scope.set(term.name, value)]
  if (term.kind !== 'access') return [interpreter.evaluate(term, frame), () => {}]
  const [read, write] = slot(interpreter, term, place(interpreter, term.object, frame), frame)
  return [read(), write]
}

function slot(
  interpreter: Interpreter,
  term: AccessTerm,
  [object, replaceObject]: Place,
  frame: Frame,
): [read: () => unknown, write: (value: unknown) => void] {
  const name = propertyOf(term.index)
  if (name !== undefined)
    return [() => getProperty(object, name), (value) => setProperty(object, name, value)]
  const positions = positionsOf(interpreter, term.index)(object, frame)
  return [
    () => readIndex(interpreter, object, positions),
    (value) => replaceObject(writeIndex(interpreter, object, positions, value)),
  ]
}

/** Evaluates the object of an assignment, and gives the means to write to it. As in mathjs, the index waits for the value. */
export function writerOf(
  interpreter: Interpreter,
  target: AccessTerm,
  frame: Frame,
): (value: unknown) => void {
  const owner = place(interpreter, target.object, frame)
  return (value) => slot(interpreter, target, owner, frame)[1](value)
}
