import { DimensionError, IndexError } from '../core/errors.js'
import { isCollection } from '../core/is.js'
import type { Index } from './index-class.js'
import { countOf, entriesOf, entryAt, sizeOf, tabulate } from './nested.js'

export function checkPosition(position: unknown, length?: number): asserts position is number {
  if (typeof position !== 'number' || !Number.isInteger(position)) {
    throw new TypeError(`Index must be an integer (value: ${position})`)
  }
  if (position < 0 || (length !== undefined && position >= length)) throw new IndexError(position, 0, length)
}

/** The entries that an index selects. A scalar in the index drops its dimension. */
export function readSubset(data: unknown[], size: readonly number[], index: Index): unknown {
  const lists = index._positions()
  if (lists.length !== size.length) throw new DimensionError(lists.length, size.length)
  lists.forEach((list, depth) => {
    for (const position of list) checkPosition(position, size[depth])
  })
  const pick = (level: unknown, depth: number): unknown => {
    if (!Array.isArray(level) || depth === lists.length) return level
    const picked = lists[depth].map((position) => pick(level[position], depth + 1))
    return index._dropsDimension(depth) ? picked[0] : picked
  }
  return pick(data, 0)
}

/** Overwrites the entries at all combinations of `lists`. Returns `data`, or a larger copy where it had to grow. */
export function writeSubset(
  data: unknown[],
  lists: readonly number[][],
  replacement: unknown,
  filler: unknown = 0,
): unknown[] {
  const size = sizeOf(data)
  if (lists.length < size.length) throw new DimensionError(lists.length, size.length, '<')
  for (const list of lists) for (const position of list) checkPosition(position)
  const selected = lists.map((list) => list.length)
  const values = isCollection(replacement) ? entriesOf(replacement) : undefined
  const longSides = (sides: number[]): string => sides.filter((side) => side !== 1).join()
  if (values && longSides(sizeOf(values)) !== longSides(selected))
    throw new DimensionError(selected, sizeOf(values), '>')
  if (countOf(selected) === 0) return data

  const needed = lists.map((list, depth) =>
    list.reduce((most, position) => Math.max(most, position + 1), size[depth] ?? 0),
  )
  const fits = needed.every((length, depth) => length === size[depth])
  const target = fits ? data : tabulate(needed, (index) => entryAt(data, index) ?? filler)
  const flat = values?.flat(Infinity)
  let next = 0
  const write = (level: unknown[], depth: number): void => {
    for (const position of lists[depth]) {
      const inner = level[position]
      if (Array.isArray(inner)) write(inner, depth + 1)
      else level[position] = flat ? flat[next++] : replacement
    }
  }
  write(target, 0)
  return target
}
