/** A packed matrix as JSON. docs/serialization.md describes the format. */

import { checked, type Field, listOf, optional } from '../../core/json-fields.js'
import { reserve } from '../../kernels/budget.js'
import { isLength } from '../checks.js'
import { countOf } from '../dense/nested.js'
import type { Flat } from './flat.js'

export interface PackedMatrixJSON {
  /** Row by row. */
  values: (number | string)[]
  size: number[]
  datatype?: string
}

/** The doubles that JSON would lose. */
const AS_TEXT: readonly unknown[] = ['NaN', 'Infinity', '-Infinity', '-0']

const entry: Field = [
  `a number or one of ${JSON.stringify(AS_TEXT)}`,
  (value) => typeof value === 'number' || AS_TEXT.includes(value),
]

export function storedValues(values: Float64Array): (number | string)[] {
  reserve(values.length)
  return Array.from(values, (x) => (Object.is(x, -0) ? '-0' : Number.isFinite(x) ? x : String(x)))
}

export function restored(json: PackedMatrixJSON): Flat {
  const { values, size } = checked('PackedMatrix', json, {
    values: listOf(entry),
    size: listOf(['a count', isLength]),
    datatype: optional(['"number"', (value) => value === 'number']),
  })
  if (size.length === 0 || countOf(size) !== values.length)
    throw new TypeError('Invalid JSON for PackedMatrix: field "size" must be the size of "values"')
  reserve(values.length)
  return { values: Float64Array.from(values, Number), size }
}
