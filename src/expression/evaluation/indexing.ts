/** Reading and writing `object[index]` and `object.property`. */
import { getProperty, setProperty } from '../../core/access.js'
import { IndexError } from '../../core/errors.js'
import { isCollection, isIndex, isMatrix } from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import { fromTypedArray, isTypedArray } from '../../core/typed-array.js'
import { sizeOf } from '../../matrices/nested.js'
import {
  type AccessTerm,
  type AssignmentTerm,
  type IndexTerm,
  propertyOf,
  type Term,
} from '../syntax/term.js'
import type { Frame } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** Restates an error about a zero-based position in the one-based terms of expressions. */
export function oneBased(error: unknown): unknown {
  if (!(error instanceof IndexError)) return error
  const shift = (bound: number | undefined): number | undefined => (bound === undefined ? bound : bound + 1)
  return new IndexError(error.index + 1, shift(error.min), shift(error.max))
}

export function endOf({ object, dimension }: NonNullable<Frame['indexed']>): number {
  if (typeof object === 'string' || isTypedArray(object)) return object.length
  if (isCollection(object)) return (Array.isArray(object) ? sizeOf(object) : object.size())[dimension]
  throw new TypeError(
    `Cannot resolve "end": context must be a Matrix, Array, or string but is ${typeName(object)}`,
  )
}

export function evaluateIndex(
  interpreter: Interpreter,
  term: IndexTerm,
  object: unknown,
  frame: Frame,
): unknown {
  const dimensions = term.dimensions.map((part, dimension) =>
    interpreter.evaluate(part, { ...frame, indexed: { object, dimension } }),
  )
  return interpreter.operation('index')(...dimensions)
}

/** Reads a part of `object` or, given a replacement, returns the object with that part replaced. */
function applyIndex(
  interpreter: Interpreter,
  object: unknown,
  index: unknown,
  ...replacement: [unknown?]
): unknown {
  if (!isIndex(index)) throw new TypeError('Invalid index')
  try {
    if (isMatrix(object) && replacement.length === 0) return object.subset(index)
    if (
      isCollection(object) ||
      typeof object === 'string' ||
      (isTypedArray(object) && !index.isObjectProperty())
    )
      return interpreter.registry.operation('subset')(fromTypedArray(object), index, ...replacement)
  } catch (error) {
    throw oneBased(error)
  }
  if (typeof object !== 'object') throw new TypeError('Cannot apply index: unsupported type of object')
  if (!index.isObjectProperty()) throw new TypeError('Cannot apply a numeric index as object property')
  const name = String(index.getObjectProperty())
  if (replacement.length === 0) return getProperty(object, name)
  setProperty(object, name, replacement[0])
  return object
}

/** What a chain of accessors and calls yields once a `?.` in it has met null or undefined. */
export const SKIPPED: unique symbol = Symbol('skipped')

/** Evaluates the object of an accessor or a call, and lets SKIPPED through. */
export function evaluateLink(interpreter: Interpreter, term: Term, frame: Frame): unknown {
  return term.kind === 'access' || term.kind === 'call'
    ? interpreter.link(term, frame)
    : interpreter.evaluate(term, frame)
}

export function evaluateAccess(interpreter: Interpreter, term: AccessTerm, frame: Frame): unknown {
  const object = evaluateLink(interpreter, term.object, frame)
  if (object === SKIPPED || (term.optional && object == null)) return SKIPPED
  const name = propertyOf(term.index)
  if (name !== undefined) return getProperty(object, name)
  return applyIndex(interpreter, object, evaluateIndex(interpreter, term.index, object, frame))
}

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
  const index = evaluateIndex(interpreter, term.index, object, frame)
  return [
    () => applyIndex(interpreter, object, index),
    (value) => replaceObject(applyIndex(interpreter, object, index, value)),
  ]
}

export function evaluateAssignment(
  interpreter: Interpreter,
  { target, value }: AssignmentTerm,
  frame: Frame,
): unknown {
  const write =
    target.kind === 'symbol'
      ? (result: unknown) => frame.scope.set(target.name, result)
      : slot(interpreter, target, frame)[1]
  const result = interpreter.evaluate(value, frame)
  write(result)
  return result
}
