/** Reads lists of measurements, and refuses what cannot be measured with an error that names the entry. */
import type { Registry } from '../../core/instance/registry.js'
import type { Collection } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { checkedSize, entriesOf, flattened } from '../../matrices/dense/nested.js'
import { Scale } from '../calculus/scale.js'
import { isNotANumber } from '../statistics/statistic.js'

/** The entries of a vector, a row or a column. They may be its own, and so must not be changed. */
export function entriesOfList(name: string, role: string, list: Collection): unknown[] {
  const size = checkedSize(list)
  if (size.filter((length) => length !== 1).length > 1)
    throw new RangeError(`Function ${name} needs a vector for ${role} (got the size [${size.join(', ')}])`)
  const entries = size.length === 1 ? entriesOf(list) : flattened(entriesOf(list))
  if (entries.length === 0) throw new RangeError(`Function ${name} needs at least one entry in ${role}`)
  return entries
}

export interface Measurements {
  amounts: number[]
  scale: Scale
}

/** Finite doubles, in the unit of the first entry unless a `scale` has one. */
export function measurementsOf(
  name: string,
  role: string,
  list: Collection,
  scale: Scale = new Scale(`Each entry of ${role} in function ${name} must be`),
): Measurements {
  const entries = entriesOfList(name, role, list)
  reserve(entries.length)
  const amounts = entries.map((entry, i) => {
    spend(scale.unit ? 200 : 2)
    const amount = scale.read(entry)
    if (Number.isFinite(amount)) return amount
    throw new RangeError(`Function ${name} needs finite real values (entry ${i + 1} of ${role} is ${entry})`)
  })
  return { amounts, scale }
}

export function requireSameLength(name: string, roles: string, first: number, second: number): void {
  if (first !== second)
    throw new RangeError(`Function ${name} needs ${roles} of the same length (got ${first} and ${second})`)
}

/** A result in the container of `model`. Any matrix gives a dense one. */
export const listLike = (model: Collection, entries: unknown[], registry: Registry): Collection =>
  Array.isArray(model) ? entries : new (registry.require('DenseMatrix'))(entries)

/** For functions that compute in the type of the entries. */
export function refuseNaN(name: string, role: string, entries: unknown[]): unknown[] {
  const at = entries.findIndex(isNotANumber)
  if (at < 0) return entries
  throw new RangeError(`Function ${name} cannot take NaN (entry ${at + 1} of ${role})`)
}
