import { getProperty, setProperty } from '../../core/guard/access.js'
import { currentRun } from '../../kernels/run.js'
import { assignmentRefusal } from '../hints.js'
import { type AccessTerm, type AssignmentTerm, propertyOf, type Term } from '../syntax/term.js'
import type { Frame, Step } from './frame.js'
import { positionsOf, readIndex, writeIndex } from './indexing.js'
import type { Interpreter } from './interpreter.js'

export function checkAssignable(): void {
  if (currentRun().confinement?.refusesAssignments) throw assignmentRefusal()
}

type Place = [value: unknown, replace: (value: unknown) => void]

/** Evaluates `term` once, and gives with its value the means to put another in its place. */
function placeOf(interpreter: Interpreter, term: Term): (frame: Frame) => Place {
  if (term.kind === 'access') {
    const owner = placeOf(interpreter, term.object)
    const slot = slotOf(interpreter, term)
    return (frame) => {
      const { read, write } = slot(owner(frame), frame)
      return [read(), write]
    }
  }
  const step = interpreter.step(term)
  if (term.kind !== 'symbol') return (frame) => [step(frame), () => {}]
  const { name } = interpreter.names.meaning(term.name)
  return (frame) => [step(frame), (value) => frame.scope.set(name, value)]
}

interface Slot {
  read(): unknown
  write(value: unknown): void
}

/** Evaluates the index of `term`, for its object in some place. */
function slotOf(interpreter: Interpreter, term: AccessTerm): (owner: Place, frame: Frame) => Slot {
  const property = propertyOf(term.index)
  if (property !== undefined) {
    const { name } = interpreter.names.meaning(property)
    return ([object]) => ({
      read: () => getProperty(object, name),
      write: (value) => setProperty(object, name, value),
    })
  }
  const positionsIn = positionsOf(interpreter, term.index)
  return ([object, replaceObject], frame) => {
    const positions = positionsIn(object, frame)
    return {
      read: () => readIndex(interpreter, object, positions),
      write: (value) => replaceObject(writeIndex(interpreter, object, positions, value)),
    }
  }
}

/** Assigns to a variable, or to a part of one. As in mathjs, the object comes before the value, and its index after it. */
export function assigning(interpreter: Interpreter, target: AssignmentTerm['target'], formula: Step): Step {
  if (target.kind === 'symbol') {
    const { name } = interpreter.names.meaning(target.name)
    return (frame) => {
      checkAssignable()
      const value = formula(frame)
      frame.scope.set(name, value)
      return value
    }
  }
  const place = placeOf(interpreter, target.object)
  const slot = slotOf(interpreter, target)
  return (frame) => {
    checkAssignable()
    const owner = place(frame)
    const value = formula(frame)
    slot(owner, frame).write(value)
    return value
  }
}
