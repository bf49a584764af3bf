/** Arrays and matrices as multisets: flat, in natural order, and compared exactly. */

import { signatures } from '../../core/define.js'
import type { Signatures } from '../../core/dispatch/typed-function.js'
import type {
  Classes,
  Collection,
  MathArray,
  MathCollection,
  MathScalarType,
  Matrix,
} from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow, isNumberTable } from '../../kernels/dense/number-rows.js'
import { detached } from '../../matrices/dense/nested.js'
import type { Comparator } from '../../scalars/exact-order.js'
import { naturalComparator } from '../../scalars/natural-order.js'
import type { Boxed } from '../overloads.js'
import { flatEntries, vectorsOf } from '../statistics/samples.js'
import { areNumbers, sortEntries, sortNumbers } from '../statistics/sorting.js'

export type SetOf<T = MathScalarType | string> = MathCollection<T>

export interface SetOperation {
  (a: Matrix, b: SetOf): Matrix
  (a: MathArray, b: Matrix): Matrix
  (a: number[], b: MathCollection): number[]
  <T extends Boxed>(a: T[], b: MathCollection): T[]
  (a: MathArray, b: MathCollection): MathArray
  (a: MathCollection, b: MathCollection): MathCollection
  (a: SetOf, b: SetOf): SetOf
}

export const memberOrder: Comparator = naturalComparator()

/** A copy of the entries. A matrix in an Array is one member, as a point in a list of points is. */
export const listedMembers = (set: Collection): unknown[] =>
  detached(vectorsOf(set) ?? flatEntries(set).slice())

/** A sorted copy of the entries. */
export function membersOf(set: Collection): unknown[] {
  const members = listedMembers(set)
  return areNumbers(members) ? sortNumbers(members) : sortEntries(members, memberOrder)
}

export const distinctMembers = (set: Collection): unknown[] =>
  membersOf(set).filter((member, i, members) => i === 0 || memberOrder(members[i - 1], member) !== 0)

/** Pairs off equal members of two multisets, in one merge. */
export function pairOff(
  a: Collection,
  b: Collection,
): Record<'onlyLeft' | 'shared' | 'onlyRight', unknown[]> {
  const [left, right] = [membersOf(a), membersOf(b)]
  const [onlyLeft, shared, onlyRight]: unknown[][] = [[], [], []]
  for (let i = 0, j = 0; i < left.length || j < right.length; ) {
    spend(20)
    const order = i === left.length ? 1 : j === right.length ? -1 : memberOrder(left[i], right[j])
    if (order > 0) onlyRight.push(right[j])
    else (order < 0 ? onlyLeft : shared).push(left[i])
    if (order <= 0) i++
    if (order >= 0) j++
  }
  // Beside an empty set, mathjs leaves the other in its own order.
  if (right.length === 0) return { onlyLeft: listedMembers(a), shared, onlyRight }
  return { onlyLeft, shared, onlyRight: left.length ? onlyRight : listedMembers(b) }
}

/** The signatures of an operation that gives an array for two arrays, and a matrix otherwise. */
export function setOperation(
  DenseMatrix: Classes['DenseMatrix'],
  combine: (a: Collection, b: Collection) => unknown[],
): Signatures {
  return signatures({
    'Array | Matrix, Array | Matrix': (a, b) =>
      Array.isArray(a) && Array.isArray(b) ? combine(a, b) : new DenseMatrix(combine(a, b)),
  })
}

export function countMembers(set: unknown[]): number {
  const entries: readonly unknown[] = set
  if (isNumberRow(entries)) return entries.length
  return isNumberTable(entries)
    ? entries.length * entries[0].length
    : (vectorsOf(set) ?? flatEntries(set)).length
}
