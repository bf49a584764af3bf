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

export function copied(values: Float64Array): Float64Array {
  reserve(values.length)
  return new Float64Array(values)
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

/** `change` of each value, in order: in a typed array if all results are numbers. */
export function mapped(values: Float64Array, change: (value: number) => unknown): Float64Array | unknown[] {
  reserve(values.length)
  const results = new Float64Array(values.length)
  for (let place = 0; place < results.length; place++) {
    if ((place & (STRETCH - 1)) === 0) spend(Math.min(STRETCH, results.length))
    const result = change(values[place])
    if (typeof result !== 'number')
      return finishMapping(values, change, [...results.subarray(0, place), result])
    results[place] = result
  }
  return results
}

function finishMapping(
  values: Float64Array,
  change: (value: number) => unknown,
  results: unknown[],
): unknown[] {
  while (results.length < values.length) {
    spend(1)
    results.push(change(values[results.length]))
  }
  return results
}

/** The index of a place in the flat order. */
export function indexAt(place: number, size: readonly number[]): number[] {
  const index = size.slice()
  for (let depth = size.length - 1, rest = place; depth >= 0; depth--) {
    index[depth] = rest % size[depth]
    rest = (rest - index[depth]) / size[depth]
  }
  return index
}
