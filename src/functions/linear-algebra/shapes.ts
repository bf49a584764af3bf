import { showSize } from '../../core/errors.js'
import type { Collection } from '../../core/types.js'
import { paced } from '../../kernels/budget.js'
import { isNumberTable } from '../../kernels/dense/number-rows.js'
import type { Rows } from '../../kernels/linalg/field.js'
import {
  checkedSize,
  entriesOf,
  flattened,
  storedEntriesOf,
  withPlainRows,
} from '../../matrices/dense/nested.js'

/** The rows of a matrix, where a vector counts as a column. */
export function rowsOf(given: Collection): Rows<unknown> {
  const x = withPlainRows(given)
  const size = checkedSize(x)
  if (size.length > 2) throw new RangeError(`Matrix must be two dimensional (size: ${showSize(size)})`)
  return size.length === 1 ? entriesOf(x).map(paced((entry) => [entry])) : (entriesOf(x) as Rows<unknown>)
}

/** The order of a square matrix. A vector of one entry counts as 1 × 1, and anything empty as 0 × 0. */
export function orderOf(x: Collection): number {
  const size = checkedSize(withPlainRows(x))
  if (size.length > 2) throw new RangeError(`Matrix must be two dimensional (size: ${showSize(size)})`)
  if (size.includes(0)) return 0
  if (size[0] !== (size[1] ?? 1)) throw new RangeError(`Matrix must be square (size: ${showSize(size)})`)
  return size[0]
}

export const squareRows = (x: Collection): Rows<unknown> =>
  squareNumbers(x) ?? (orderOf(x) === 0 ? [] : rowsOf(x))

/** The entries of a vector or a column, which must be `length` long. */
export function rightHandSide(given: Collection, length: number): unknown[] {
  const b = withPlainRows(given)
  const size = checkedSize(b)
  if (size.length > 2 || size[0] !== length || (size[1] ?? 1) !== 1)
    throw new RangeError('Dimension mismatch. Matrix columns must match vector length.')
  return size.length === 1 ? entriesOf(b) : flattened(entriesOf(b))
}

export const singularSystem = (): Error =>
  new Error('Linear system cannot be solved since matrix is singular')

/** The rows of a dense square matrix of numbers. Undefined for anything else. */
export function squareNumbers(x: Collection): Rows<number> | undefined {
  const rows = storedEntriesOf(x)
  return rows && isNumberTable(rows) && rows[0].length === rows.length ? (rows as Rows<number>) : undefined
}
