import { areBuiltIn } from '../../core/dispatch/dispatcher.js'
import type { Registry } from '../../core/instance/registry.js'
import { isBigNumber, isComplex } from '../../core/is.js'
import type { Collection, Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'
import { ratioToNumber } from '../../kernels/real/ratio.js'
import { sumNumbers } from '../../kernels/real/summation.js'
import { bigClassOf, complexLike } from '../../scalars/exact-conversion.js'
import { literalType, parseReal, type Real } from '../../scalars/literal.js'
import { fold } from './statistic.js'

const TERMS_PER_CALL = 10_000

/** The sum of one or more entries. Numbers and Complexes are compensated, and BigNumbers carry extra digits. */
export function totalOf(name: string, entries: unknown[], add: Operation): unknown {
  if (!areBuiltIn({ add })) return fold(name, entries, add)
  const terms: readonly unknown[] = entries
  if (isNumberRow(terms)) return sumNumbers(terms)
  if (entries.length === 1) return entries[0]
  // One addition rounds only once.
  if (entries.length <= 2) return fold(name, entries, add)
  if (entries.every(isComplex)) {
    return complexLike(entries[0], sumNumbers(entries.map((z) => z.re)), sumNumbers(entries.map((z) => z.im)))
  }
  if (!entries.every(isBigNumber)) return fold(name, entries, add)
  let total = entries[0]
  for (let i = 1; i < entries.length; i += TERMS_PER_CALL) {
    const more = entries.slice(i, i + TERMS_PER_CALL)
    spend(more.length * 10)
    total = bigClassOf(total).sum(total, ...more)
  }
  return total
}

/** A total divided by a count. Bigints give a number, since their own division would truncate. */
export const perCount = (total: unknown, count: number, divide: Operation): unknown =>
  typeof total === 'bigint' ? ratioToNumber(total, BigInt(count)) : divide(total, count)

/** A single string is read as a literal, with the errors of one. */
export function loneLiteral(values: Collection, registry: Registry): Real | undefined {
  const text = Array.isArray(values) && values.length === 1 ? itemAt(values, 0) : undefined
  return typeof text === 'string' ? parseReal(text, literalType(text, registry.config), registry) : undefined
}
