/** Reading and writing parts of nested arrays. */

import { DimensionError } from '../../core/errors.js'
import { isCollection } from '../../core/is.js'
import { itemAt } from '../../kernels/lists.js'
import { checkPosition, toSize } from '../checks.js'
import {
  checkedSize,
  copyNested,
  entriesOf,
  entryAt,
  flattened,
  reserveSize,
  tabulate,
} from '../dense/nested.js'
import { enlarge, resized } from '../layout.js'
import type { Index } from './index-class.js'

export interface Sized {
  data: unknown[]
  size: number[]
}

/** The positions that an index reads in each dimension of a size. */
export function positionsToRead(index: Index, size: readonly number[]): number[][] {
  const lists = index._positions(size)
  if (lists.length !== size.length) throw new DimensionError(lists.length, size.length)
  for (let depth = 0; depth < size.length; depth++) {
    for (const position of lists[depth]) checkPosition(position, size[depth])
  }
  return lists
}

function isRun(list: readonly number[]): boolean {
  for (let k = 1; k < list.length; k++) if (list[k] !== list[0] + k) return false
  return list.length > 0
}

/** The entries that an index selects. A scalar drops its dimension; with none left, `data` holds the one entry. */
export function readSubset({ data, size }: Sized, index: Index): Sized {
  const lists = positionsToRead(index, size)
  const kept = lists.flatMap((list, depth) => (index._dropsDimension(depth) ? [] : list.length))
  if (kept.includes(0)) return { data: [], size: [0] }
  reserveSize(kept)
  const last = lists.length - 1
  const takesRun = isRun(lists[last])
  const pick = (level: unknown, depth: number): unknown => {
    if (depth > last) return level
    const list = lists[depth]
    if (!Array.isArray(level)) throw new DimensionError(lists.length, depth)
    if (level.length !== size[depth]) for (const position of list) checkPosition(position, level.length)
    if (index._dropsDimension(depth)) return pick(itemAt(level, list[0]), depth + 1)
    if (depth === last && takesRun) return level.slice(list[0], list[0] + list.length)
    return list.map((position) => pick(itemAt(level, position), depth + 1))
  }
  const picked = pick(data, 0)
  return { data: kept.length > 0 ? (picked as unknown[]) : [picked], size: kept }
}

/** The size that holds the given positions as well. */
export function grownSize(size: readonly number[], lists: readonly (readonly number[])[]): number[] {
  if (lists.length < size.length) throw new DimensionError(lists.length, size.length, '<')
  const needed = toSize(
    lists.map((list, depth) =>
      list.reduce((most, position) => Math.max(most, position + 1), size[depth] ?? 0),
    ),
  )
  for (const list of lists) for (const position of list) checkPosition(position)
  return needed
}

function grown(own: Sized, size: number[], filler: unknown): Sized {
  if (size.every((length, depth) => length === own.size[depth])) return own
  if (size.length !== own.size.length) return { data: resized(own.data, size, filler), size }
  enlarge(own.data, own.size, size, filler)
  return { data: own.data, size }
}

/** The entries of a replacement, row by row, stretched to the selection. Undefined for a scalar. */
export function replacementEntries(
  index: Index,
  selected: number[],
  replacement: unknown,
): unknown[] | undefined {
  if (!isCollection(replacement)) return undefined
  if (index.isScalar()) throw new TypeError('Scalar expected')
  const entries = copyNested(entriesOf(replacement))
  const size = checkedSize(entries)
  const longSides = (sides: number[]): string => sides.filter((side) => side !== 1).join()
  if (longSides(size) === longSides(selected)) return flattened(entries)
  const skipped = selected.length - size.length
  if (skipped < 0 || size.some((length, depth) => length !== 1 && length !== selected[skipped + depth]))
    throw new DimensionError(selected, size, '>')
  const stretched = (at: number[]): unknown =>
    entryAt(
      entries,
      size.map((length, depth) => at[skipped + depth] % length),
    )
  return flattened(tabulate(selected, stretched))
}

/** Overwrites the entries that an index selects: in place, or in a copy if the index has more dimensions. */
export function writeSubset(own: Sized, index: Index, replacement: unknown, filler?: unknown): Sized {
  const lists = index._positions(own.size)
  const selected = lists.map((list) => list.length)
  if (selected.includes(0)) return own
  const size = grownSize(own.size, lists)
  reserveSize(selected)
  const entries = replacementEntries(index, selected, replacement)
  const target = grown(own, size, filler)
  let next = 0
  const write = (level: unknown[], depth: number): void => {
    for (const position of lists[depth]) {
      if (depth < lists.length - 1) write(level[position] as unknown[], depth + 1)
      else level[position] = entries ? entries[next++] : replacement
    }
  }
  write(target.data, 0)
  return target
}

/** Sets one entry, likewise. */
export function writeEntry(own: Sized, index: readonly number[], value: unknown, filler?: unknown): Sized {
  const { size } = own
  const isInside =
    index.length === size.length &&
    index.every((i, depth) => Number.isInteger(i) && i >= 0 && i < size[depth])
  const target = isInside
    ? own
    : grown(
        own,
        grownSize(
          size,
          index.map((position) => [position]),
        ),
        filler,
      )
  let level = target.data
  const last = index.length - 1
  for (let depth = 0; depth < last; depth++) level = level[index[depth]] as unknown[]
  level[index[last]] = value
  return target
}
