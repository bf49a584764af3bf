/** How a numeric program reads a scope: as the interpreter does, since getters and Proxies can tell. */
import { isPlainScope, ObjectWrappingMap } from '../../core/guard/maps.js'
import { isObject } from '../../core/is.js'
import { mapPacked } from '../../kernels/lists.js'
import { ABSENT } from '../evaluation/meaning.js'
import type { Names } from '../evaluation/names.js'

export type PlainScope = Record<string, unknown>

/** The scopes that the numeric tier serves. A program's own kind of Map is the interpreter's. */
export type NumericScope = PlainScope | Map<string, unknown>

/** One mention of a variable, or of a path such as `order.tax.rate`. The names have passed the access guard. */
export interface Read {
  readonly name: string
  readonly properties: readonly string[]
  /** The value where the scope lacks the name: that of `pi`, for example, or else ABSENT. */
  readonly fallback: number | typeof ABSENT
}

export function readOf(names: Names, text: string, properties: readonly string[] = []): Read {
  const meaning = names.meaning(text)
  const member = names.isSoft(text) ? undefined : meaning.current().member
  return {
    name: meaning.name,
    properties: mapPacked(properties, (property) => names.meaning(property).name),
    fallback: typeof member === 'number' ? member : ABSENT,
  }
}

/** What to read from, unless the scope is of another kind or hides one of `functions`. No variable is fetched. */
export function numericScope(given: object, functions: readonly string[]): NumericScope | undefined {
  const scope = given instanceof ObjectWrappingMap ? given.wrappedObject : given
  if (scope instanceof Map) {
    if (scope.constructor !== Map || scope.has('end')) return undefined
    for (let i = 0; i < functions.length; i++) if (scope.has(functions[i])) return undefined
    return scope
  }
  if (!isPlainScope(scope) || 'end' in scope) return undefined
  for (let i = 0; i < functions.length; i++) if (Reflect.has(scope, functions[i])) return undefined
  return scope
}

/** A read that did not get to its end. `again` gives the variable as it was seen, or throws what was thrown. */
export class Unfinished {
  readonly again: () => unknown

  constructor(again: () => unknown) {
    this.again = again
  }
}

export const failedRead = (error: unknown): Unfinished =>
  new Unfinished(() => {
    throw error
  })

/** Stands for objects whose properties have been read already: `['a', 'b']` gives `{ a: { b: last() } }`. */
export function standIn(properties: readonly string[], last: () => unknown): unknown {
  if (properties.length === 0) return last()
  const [first, ...rest] = properties
  return Object.defineProperty({}, first, { get: () => standIn(rest, last) })
}

function stoppedAt(passed: readonly string[], last: () => unknown): Unfinished {
  return new Unfinished(() => standIn(passed, last))
}

/** The number at the end of a path through plain objects. */
export function follow(root: unknown, properties: readonly string[]): number | Unfinished | typeof ABSENT {
  if (root === ABSENT) return ABSENT
  let value = root
  let depth = 0
  try {
    while (depth < properties.length && isObject(value)) value = value[properties[depth++]]
  } catch (error) {
    return stoppedAt(properties.slice(0, depth), failedRead(error).again)
  }
  if (depth === properties.length && typeof value === 'number') return value
  const reached = value
  return stoppedAt(properties.slice(0, depth), () => reached)
}
