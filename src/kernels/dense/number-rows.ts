import { itemAt, lastOf } from '../lists.js'
/**
 * Whether every entry is a number.
 *
 * V8 boxes the doubles of any array that is indexed at a site which has also seen arrays of objects,
 * and that makes all later work on it several times slower. So `itemAt`, which has no such effect, keeps
 * most other arrays away from the loop; and code for any entries should ask here before it indexes.
 */
export function isNumberRow(row: readonly unknown[]): row is readonly number[] {
  if (typeof itemAt(row, 0) !== 'number' || typeof lastOf(row) !== 'number') return false
  for (let j = 1; j < row.length; j++) if (typeof row[j] !== 'number') return false
  return true
}
