/** Reading and writing parts of nested arrays. */

import { DimensionError } from '../../core/errors.js'
import { isCollection } from '../../core/is.js'
import { itemAt } from '../../kernels/lists.js'
import { checkPosition, isInside, isPosition, toSize } from '../checks.js'
import {
  checkedSize,
  copyNested,
  entriesOf,
  entryAt,
  flattened,
  isSameSize,
  reserveSize,
  tabulate,
} from '../dense/nested.js'
import { enlarge, resized } from '../layout.js'
import { readBlock, type Sized, writeBlock } from './blocks.js'
import type { Index } from './index-class.js'

/** The positions that an index reads in each dimension of a size. */
export function positionsToRead(index: Index, size: readonly number[]): number[][] {
  const lists = index._positions(size)
  if (lists.length !== size.length) throw new DimensionError(lists.length, size.length)
  for (let depth = 0; depth < size.length; depth++) checkPositions(lists[depth], size[depth])
  return lists
}

function checkPositions(list: readonly number[], length?: number): void {
  for (let k = 0; k < list.length; k++) checkPosition(list[k], length)
}

/** Whether positions follow one another. */
export function isRun(list: readonly number[]): boolean {
  for (let k = 1; k < list.length; k++) if (list[k] !== list[0] + k) return false
  return list.length > 0
}

/** The entries that an index selects. A scalar drops its dimension; with none left, `data` holds the one entry. */
export function readSubset(own: Sized, index: Index): Sized {
  return readBlock(own, index) ?? readPositions(own, index)
}

function readPositions({ data, size }: Sized, index: Index): Sized {
  const lists = positionsToRead(index, size)
  const kept: number[] = []
  for (let depth = 0; depth < lists.length; depth++)
    if (!index._dropsDimension(depth)) kept.push(lists[depth].length)
  if (kept.includes(0)) return { data: [], size: [0] }
  reserveSize(kept)
  const last = lists.length - 1
  const takesRun = isRun(lists[last])
  const pick = (level: unknown, depth: number): unknown => {
    if (depth > last) return level
    const list = lists[depth]
    if (!Array.isArray(level)) throw new DimensionError(lists.length, depth)
    if (level.length !== size[depth]) checkPositions(list, level.length)
    if (index._dropsDimension(depth)) return pick(itemAt(level, list[0]), depth + 1)
    if (depth === last && takesRun) return level.slice(list[0], list[0] + list.length)
    return list.map((position) => pick(itemAt(level, position), depth + 1))
  }
  const picked = pick(data, 0)
  return { data: kept.length > 0 ? (picked as unknown[]) : [picked], size: kept }
}

function holdsAll(size: readonly number[], lists: readonly (readonly number[])[]): boolean {
  if (lists.length !== size.length) return false
  for (let depth = 0; depth < size.length; depth++) {
    const list = lists[depth]
    for (let k = 0; k < list.length; k++) if (!isPosition(list[k], size[depth])) return false
  }
  return true
}

/** The size that holds the given positions as well. */
export function grownSize(size: readonly number[], lists: readonly (readonly number[])[]): number[] {
  if (lists.length < size.length) throw new DimensionError(lists.length, size.length, '<')
  if (holdsAll(size, lists)) return size.slice()
  const needed = toSize(
    lists.map((list, depth) =>
      list.reduce((most, position) => Math.max(most, position + 1), size[depth] ?? 0),
    ),
  )
  for (const list of lists) checkPositions(list)
  return needed
}

function grown(own: Sized, size: number[], filler: unknown): Sized {
  if (isSameSize(size, own.size)) return own
  if (size.length !== own.size.length) return { data: resized(own.data, size, filler), size }
  enlarge(own.data, own.size, size, filler)
  return { data: own.data, size }
}

/** Whether two sizes differ only by lengths of 1. */
function haveSameLongSides(a: readonly number[], b: readonly number[]): boolean {
  for (let i = 0, j = 0; ; i++, j++) {
    while (i < a.length && a[i] === 1) i++
    while (j < b.length && b[j] === 1) j++
    if (i === a.length || j === b.length) return i === a.length && j === b.length
    if (a[i] !== b[j]) return false
  }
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
  if (haveSameLongSides(size, selected)) return size.length === 1 ? entries : flattened(entries)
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
  return writeBlock(own, index, replacement) ? own : writePositions(own, index, replacement, filler)
}

function writePositions(own: Sized, index: Index, replacement: unknown, filler?: unknown): Sized {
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
  const target = isInside(index, size)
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
