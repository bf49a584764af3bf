/** Reading and writing `object[index]`. */

import { fromTypedArray, isTypedArray } from '../../core/dispatch/typed-array.js'
import { IndexError } from '../../core/errors.js'
import { getProperty, setProperty } from '../../core/guard/access.js'
import {
  isCollection,
  isDenseMatrix,
  isIndex,
  isMatrix,
  isPackedMatrix,
  isRange,
  lazyRangeOf,
} from '../../core/is.js'
import { typeName } from '../../core/type-name.js'
import type { Collection, Matrix } from '../../core/types.js'
import { checkLimit, isLimited } from '../../kernels/budget.js'
import { itemAt, mapPacked } from '../../kernels/lists.js'
import { sizeOf } from '../../matrices/dense/nested.js'
import type { IndexTerm, Term } from '../syntax/term.js'
import { Frame, type Indexed, type Step, valuesOf } from './frame.js'
import type { Interpreter } from './interpreter.js'

/** Restates an error about a zero-based position in the one-based terms of expressions. */
export function oneBased(error: unknown): unknown {
  if (!(error instanceof IndexError)) return error
  const shift = (bound: number | undefined): number | undefined => (bound === undefined ? bound : bound + 1)
  return new IndexError(error.index + 1, shift(error.min), shift(error.max))
}

export function endOf({ object, dimension }: Indexed): number {
  if (typeof object === 'string' || isTypedArray(object)) return object.length
  if (isCollection(object))
    return (Array.isArray(object) ? sizeOf(fromTypedArray(object)) : object.size())[dimension]
  throw new TypeError(
    `Cannot resolve "end": context must be a Matrix, Array, or string but is ${typeName(object)}`,
  )
}

/** Whether a short look shows that a term has no `end` in it. */
function isWithoutEnd(term: Term, depth = 3): boolean {
  if (term.kind === 'symbol') return term.name !== 'end'
  if (term.kind !== 'operator') return term.kind === 'constant'
  return depth > 0 && term.args.every((arg) => isWithoutEnd(arg, depth - 1))
}

/** Gives the positions that an index names in an object. */
export type Positions = (object: unknown, frame: Frame) => unknown[]

export function positionsOf(interpreter: Interpreter, { dimensions }: IndexTerm): Positions {
  const steps = mapPacked(
    dimensions,
    (part): Step => (part.kind === 'constant' ? () => part.value : interpreter.closureOf(part)),
  )
  if (dimensions.every((part) => isWithoutEnd(part))) return (_, frame) => valuesOf(steps, frame)
  return (object, { scope, parameters }) =>
    mapPacked(steps, (step, dimension) => step(new Frame(scope, parameters, { object, dimension })))
}

export function indexStep(interpreter: Interpreter, term: IndexTerm): Step {
  const positions = positionsOf(interpreter, term)
  return (frame) => interpreter.operation('index')(...positions(frame.indexed?.object, frame))
}

/** A Range passes for a dense matrix, but must not be asked for all its entries. */
const isStored = (x: unknown): x is Matrix => isDenseMatrix(x) && x.type === 'DenseMatrix' && !lazyRangeOf(x)

const isPosition = (x: unknown, length: number): x is number =>
  typeof x === 'number' && x >= 1 && x <= length && Number.isInteger(x)

/** The entry at one-based positions, where that needs no Index. Undefined leaves the case to `applyIndex`. */
function plainEntry(object: unknown, positions: unknown[]): unknown {
  let level: unknown = Array.isArray(object) ? object : isStored(object) ? object.valueOf() : undefined
  // The first entry of each level gives the size.
  let first = level
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i]
    if (!Array.isArray(level) || !Array.isArray(first) || !isPosition(position, first.length))
      return undefined
    level = itemAt(level, position - 1)
    first = itemAt(first, 0)
  }
  return Array.isArray(first) || Array.isArray(level) ? undefined : level
}

/** Whether an assignment may change a collection in place, as in mathjs. Under limits it works on a copy. */
const isWritable = (collection: Collection): boolean =>
  !isLimited() && !isRange(collection) && !Object.isFrozen(collection)

function overwrite(array: unknown[], entries: unknown[]): unknown[] {
  array.length = entries.length
  return Object.assign(array, entries)
}

/** Reads a part of `object` or, given a replacement, returns the object with that part replaced. */
export function applyIndex(
  interpreter: Interpreter,
  object: unknown,
  index: unknown,
  ...replacement: [unknown?]
): unknown {
  if (!isIndex(index)) throw new TypeError('Invalid index')
  try {
    const isRead = replacement.length === 0
    const fits = !isPackedMatrix(object) || object._holds(replacement)
    if (isMatrix(object) && (isRead || (fits && isWritable(object))))
      return object.subset(index, ...replacement)
    if (
      isCollection(object) ||
      typeof object === 'string' ||
      (isTypedArray(object) && !index.isObjectProperty())
    ) {
      const result = interpreter.registry.operation('subset')(fromTypedArray(object), index, ...replacement)
      return !isRead && Array.isArray(object) && Array.isArray(result) && isWritable(object)
        ? overwrite(object, result)
        : result
    }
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

/** `object[positions]`. */
export function readIndex(interpreter: Interpreter, object: unknown, positions: unknown[]): unknown {
  return (
    (interpreter.names.indexesAsUsual ? plainEntry(object, positions) : undefined) ??
    interpreter.subset(object, positions)
  )
}

/** Rows on the way are replaced by copies, since a program may have put one row in several places. */
function putEntry(array: unknown[], [position, ...rest]: unknown[], value: unknown): unknown[] {
  const i = Number(position) - 1
  const row = rest.length > 0 && itemAt(array, i)
  array[i] = Array.isArray(row) ? putEntry(row.slice(), rest, value) : value
  return array
}

/** `object[positions] = value`. Gives the changed object, which may be a copy. */
export function writeIndex(
  interpreter: Interpreter,
  object: unknown,
  positions: unknown[],
  value: unknown,
): unknown {
  if (
    Array.isArray(object) &&
    !isCollection(value) &&
    isWritable(object) &&
    interpreter.names.indexesAsUsual
  ) {
    const isAppended =
      positions.length === 1 &&
      positions[0] === object.length + 1 &&
      !Array.isArray(itemAt(object, 0)) &&
      !isTypedArray(itemAt(object, 0))
    if (isAppended) checkLimit('maxElements', object.length + 1)
    if (isAppended || plainEntry(object, positions) !== undefined) return putEntry(object, positions, value)
  }
  const isPlain = typeof value === 'number' && isStored(object) && interpreter.names.indexesAsUsual
  if (isPlain && isWritable(object) && plainEntry(object, positions) !== undefined)
    return object.set(
      positions.map((position) => Number(position) - 1),
      value,
    )
  return interpreter.subset(object, positions, value)
}
