/** Helpers for rectangular nested arrays, the storage of dense matrices. */

import { DimensionError } from '../core/errors.js'
import { isMatrix } from '../core/is.js'
import type { Collection } from '../core/types.js'
import { reserve, spend } from '../kernels/budget.js'
import { isNumberRow } from '../kernels/dense/number-rows.js'

/** The size, going by the first entry at each level. */
export function sizeOf(data: unknown): number[] {
  const size: number[] = []
  for (let level = data; Array.isArray(level); level = level.at(0)) size.push(level.length)
  return size
}

export const countOf = (size: readonly number[]): number => size.reduce((count, length) => count * length, 1)

function checkLevel(data: unknown[], size: readonly number[], depth: number): void {
  if (data.length !== size[depth]) throw new DimensionError(data.length, size[depth])
  const isLast = depth === size.length - 1
  if (isLast && isNumberRow(data)) return
  for (let i = 0; i < data.length; i++) {
    const entry = data[i]
    if (!Array.isArray(entry)) {
      if (!isLast) throw new DimensionError(size.length - 1, size.length, '<')
    } else if (isLast) throw new DimensionError(size.length + 1, size.length, '>')
    else checkLevel(entry, size, depth + 1)
  }
}

/** The size of an array or matrix. Throws for an array that is not rectangular. */
export function checkedSize(collection: Collection): number[] {
  if (!Array.isArray(collection)) return collection.size()
  const size = sizeOf(collection)
  checkLevel(collection, size, 0)
  return size
}

export const entriesOf = (collection: Collection): unknown[] =>
  Array.isArray(collection) ? collection : collection.valueOf()

/** A copy of the arrays, in which a matrix counts as its entries. */
export function copyNested(data: unknown[]): unknown[] {
  const copy: unknown[] = data.slice()
  if (isNumberRow(data)) return copy
  for (let i = 0; i < copy.length; i++) {
    const entry = copy[i]
    if (typeof entry !== 'object') continue
    if (Array.isArray(entry)) copy[i] = copyNested(entry)
    else if (isMatrix(entry)) copy[i] = entry.toArray()
  }
  return copy
}

export function mapNested(data: unknown[], change: (entry: unknown) => unknown): unknown[] {
  spend(data.length)
  return data.map((entry) => (Array.isArray(entry) ? mapNested(entry, change) : change(entry)))
}

/** Nested arrays of a size, with the entry that `entryAt` gives for each index. */
export function tabulate(size: readonly number[], entryAt: (index: number[]) => unknown): unknown[] {
  reserve(countOf(size))
  const level = (index: number[]): unknown[] =>
    Array.from({ length: size[index.length] }, (_, i) =>
      (index.length + 1 < size.length ? level : entryAt)([...index, i]),
    )
  return level([])
}

/** The entry at an index, or undefined outside the array. */
export function entryAt(data: unknown, index: readonly number[]): unknown {
  return index.reduce<unknown>(
    (level, i) => (Array.isArray(level) ? level[i] : i === 0 ? level : undefined),
    data,
  )
}
