/** Doubles in one array, row by row, and the ways between that and nested arrays. */

import { typeName } from '../../core/type-name.js'
import { reserve, spend } from '../../kernels/budget.js'
import { isNumberRow, rowTemplate } from '../../kernels/dense/number-rows.js'
import { countOf, listOf, reserveSize } from '../dense/nested.js'

export interface Flat {
  values: Float64Array
  size: number[]
}

export function checkDouble(entry: unknown): asserts entry is number {
  if (typeof entry === 'number') return
  throw new TypeError(
    `A packed matrix holds only numbers (got ${typeName(entry)}). Convert the value with number(x), or the matrix with matrix(A, "dense").`,
  )
}

/** Zeros, within the limits. */
export function allocated(size: readonly number[]): Float64Array {
  reserveSize(size)
  return new Float64Array(countOf(size))
}

/** The entries of nested arrays. Undefined unless they are numbers, and have the given size. */
export function packed(data: unknown[], size: readonly number[]): Float64Array | undefined {
  let values: Float64Array | undefined
  let next = 0
  const copy = (level: unknown, depth: number): boolean => {
    if (!Array.isArray(level) || level.length !== size[depth]) return false
    spend(level.length)
    if (depth < size.length - 1) return level.every((part) => copy(part, depth + 1))
    if (level.length === 0) return true
    if (!isNumberRow(level)) return false
    values ??= allocated(size)
    values.set(level, next)
    next += level.length
    return true
  }
  return copy(data, 0) && next === countOf(size) ? (values ?? new Float64Array(0)) : undefined
}

/** Nested arrays of a size, whose innermost ones `rowAt` makes from their first place in the flat order. */
export function nested(size: readonly number[], rowAt: (start: number) => unknown[]): unknown[] {
  reserveSize(size)
  const last = size.length - 1
  let rows = 0
  const level = (depth: number): unknown[] => {
    spend(size[depth])
    return depth < last ? listOf(size[depth], () => level(depth + 1)) : rowAt(size[last] * rows++)
  }
  return level(0)
}

export function unpacked({ values, size }: Flat): unknown[] {
  let template: number[] | undefined
  return nested(size, (start) => {
    template ??= rowTemplate(size[size.length - 1])
    const row = template.slice()
    for (let j = 0; j < row.length; j++) row[j] = values[start + j]
    return row
  })
}

/** Entries between two readings of the clock. */
const STRETCH = 4096

/** What `entryAt` gives for each place, in order: in a typed array for as long as all are numbers. */
export function collected(count: number, entryAt: (place: number) => unknown): Float64Array | unknown[] {
  reserve(count)
  const values = new Float64Array(count)
  let others: unknown[] | undefined
  for (let place = 0; place < count; place++) {
    if (place % STRETCH === 0) spend(STRETCH)
    const entry = entryAt(place)
    if (!others && typeof entry === 'number') values[place] = entry
    else {
      others ??= listOf(place, (earlier) => values[earlier])
      others.push(entry)
    }
  }
  return others ?? values
}

/** How far apart neighbours lie along each dimension. */
export const stridesOf = (size: readonly number[]): number[] =>
  size.map((_, depth) => countOf(size.slice(depth + 1)))

/** The index of a place in the flat order. */
export function indexAt(place: number, size: readonly number[]): number[] {
  const index = size.slice()
  for (let depth = size.length - 1, rest = place; depth >= 0; depth--) {
    index[depth] = rest % size[depth]
    rest = (rest - index[depth]) / size[depth]
  }
  return index
}
