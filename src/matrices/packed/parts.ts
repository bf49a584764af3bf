/** Reading and writing parts of a flat array, by the rules of indexing/dense-subset.ts. */

import { spend } from '../../kernels/budget.js'
import { listOf, reserveSize } from '../dense/nested.js'
import { grownSize, positionsToRead, replacementEntries } from '../indexing/dense-subset.js'
import type { Index } from '../indexing/index-class.js'
import { allocated, checkDouble, type Flat } from './flat.js'

type Positions = readonly (readonly number[])[]

export const firstPositions = (count: number): number[] => listOf(count, (i) => i)

/** Calls `visit` for each selected row, with the place where it starts and the count of entries selected before it. */
function forEachRow(
  lists: Positions,
  size: readonly number[],
  visit: (start: number, before: number) => void,
): void {
  const last = lists.length - 1
  let rows = 0
  const descend = (depth: number, outer: number): void => {
    spend(lists[depth].length)
    if (depth === last) visit(outer * size[depth], lists[last].length * rows++)
    else for (const position of lists[depth]) descend(depth + 1, outer * size[depth] + position)
  }
  descend(0, 0)
}

/** The entries at all combinations of the positions. */
export function gathered({ values, size }: Flat, lists: Positions): Float64Array {
  const part = allocated(lists.map((list) => list.length))
  const columns = lists[lists.length - 1]
  forEachRow(lists, size, (start, before) => {
    for (let j = 0; j < columns.length; j++) part[before + j] = values[start + columns[j]]
  })
  return part
}

function scatter({ values, size }: Flat, lists: Positions, entries: ArrayLike<number> | number): void {
  const columns = lists[lists.length - 1]
  forEachRow(lists, size, (start, before) => {
    for (let j = 0; j < columns.length; j++)
      values[start + columns[j]] = typeof entries === 'number' ? entries : entries[before + j]
  })
}

/** The entries that an index selects. With no dimension left, `values` holds the one entry. */
export function readPart(own: Flat, index: Index): Flat {
  const lists = positionsToRead(index, own.size)
  const size = lists.flatMap((list, depth) => (index._dropsDimension(depth) ? [] : list.length))
  return size.includes(0) ? { values: allocated([0]), size: [0] } : { values: gathered(own, lists), size }
}

/** A copy that is cut or padded to a size. Dimensions are added or removed on the inside. */
export function resizedFlat(own: Flat, size: number[], filler: unknown = 0): Flat {
  checkDouble(filler)
  const values = allocated(size).fill(filler)
  if (values.length === 0 || own.values.length === 0) return { values, size }
  const rank = Math.max(size.length, own.size.length)
  const [from, to] = [own.size, size].map((lengths) => listOf(rank, (depth) => lengths[depth] ?? 1))
  const shared = from.map((length, depth) => firstPositions(Math.min(length, to[depth])))
  scatter({ values, size: to }, shared, gathered({ values: own.values, size: from }, shared))
  return { values, size }
}

/** `own` itself if it has the size, and otherwise a larger copy. */
export const grownFlat = (own: Flat, size: number[], filler: unknown): Flat =>
  size.every((length, depth) => length === own.size[depth]) ? own : resizedFlat(own, size, filler)

function checkedDoubles(entries: unknown[]): number[] {
  return entries.map((entry) => {
    checkDouble(entry)
    return entry
  })
}

/** Overwrites the entries that an index selects: in place, or in a larger copy. Nothing changes if this throws. */
export function writePart(own: Flat, index: Index, replacement: unknown, filler: unknown): Flat {
  const lists = index._positions(own.size)
  const selected = lists.map((list) => list.length)
  if (selected.includes(0)) return own
  const size = grownSize(own.size, lists)
  reserveSize(selected)
  // These are copies, so a replacement may overlap its target.
  const entries = checkedDoubles(replacementEntries(index, selected, replacement) ?? [replacement])
  const target = grownFlat(own, size, filler)
  scatter(target, lists, entries.length === 1 ? entries[0] : entries)
  return target
}
