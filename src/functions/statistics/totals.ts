import { isBuiltIn } from '../../core/dispatch/dispatcher.js'
import type { Registry } from '../../core/instance/registry.js'
import { isBigNumber, isComplex, isNumber } from '../../core/is.js'
import type { Collection, Operation } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'
import { ratioToNumber } from '../../kernels/real/ratio.js'
import { sumNumbers } from '../../kernels/real/summation.js'
import { sumBigNumbers } from '../../scalars/big-sum.js'
import { complexLike } from '../../scalars/exact-conversion.js'
import { literalType, parseReal, type Real } from '../../scalars/literal.js'
import { fold } from './statistic.js'

const fitsNumber = (x: unknown): boolean =>
  typeof x === 'number' || (typeof x === 'bigint' && Number.isSafeInteger(Number(x)))

/** The sum of one or more entries. Numbers and Complexes are compensated, and BigNumbers are rounded once. */
export function totalOf(name: string, entries: unknown[], add: Operation): unknown {
  if (!isBuiltIn(add, 'add')) return fold(name, entries, add)
  const terms: readonly unknown[] = entries
  if (isNumberRow(terms)) return sumNumbers(terms)
  if (entries.length === 1) return entries[0]
  // One addition rounds only once.
  if (entries.length <= 2) return fold(name, entries, add)
  if (entries.every(isComplex)) {
    return complexLike(entries[0], sumNumbers(entries.map((z) => z.re)), sumNumbers(entries.map((z) => z.im)))
  }
  if (entries.every(isBigNumber)) return sumBigNumbers(entries)
  if (entries.every(fitsNumber) && entries.some(isNumber)) return sumNumbers(entries.map(Number))
  return fold(name, entries, add)
}

/** A total divided by a count. Bigints give a number, since their own division would truncate. */
export const perCount = (total: unknown, count: number, divide: Operation): unknown =>
  typeof total === 'bigint' ? ratioToNumber(total, BigInt(count)) : divide(total, count)

/** A single string is read as a literal, with the errors of one. */
export function loneLiteral(values: Collection, registry: Registry): Real | undefined {
  const text = Array.isArray(values) && values.length === 1 ? itemAt(values, 0) : undefined
  return typeof text === 'string' ? parseReal(text, literalType(text, registry.config), registry) : undefined
}
