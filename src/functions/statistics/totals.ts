import { isBigNumber, isComplex } from '../../core/is.js'
import type { Registry } from '../../core/registry.js'
import type { Collection, Operation } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { ratioToNumber } from '../../kernels/real/ratio.js'
import { sumNumbers } from '../../kernels/real/summation.js'
import { bigClassOf, bigLike, complexLike } from '../../scalars/exact-conversion.js'
import { literalType, parseReal, type Real } from '../../scalars/literal.js'
import { fold } from './statistic.js'

const TERMS_PER_CALL = 10_000

/** The sum of one or more entries. Numbers and Complexes are compensated, and BigNumbers carry extra digits. */
export function totalOf(name: string, entries: unknown[], add: Operation): unknown {
  const terms = entries.slice()
  if (isNumberRow(entries)) return sumNumbers(entries)
  if (terms.every(isComplex)) {
    return complexLike(terms[0], sumNumbers(terms.map((z) => z.re)), sumNumbers(terms.map((z) => z.im)))
  }
  if (!terms.every(isBigNumber)) return fold(name, terms, add)
  let total = bigLike(terms[0], 0)
  for (let i = 0; i < terms.length; i += TERMS_PER_CALL) {
    spend(TERMS_PER_CALL * 10)
    total = bigClassOf(total).sum(total, ...terms.slice(i, i + TERMS_PER_CALL))
  }
  return total
}

/** A total divided by a count. Bigints give a number, since their own division would truncate. */
export const perCount = (total: unknown, count: number, divide: Operation): unknown =>
  typeof total === 'bigint' ? ratioToNumber(total, BigInt(count)) : divide(total, count)

/** A single string is read as a literal, with the errors of one. */
export function loneLiteral(values: Collection, registry: Registry): Real | undefined {
  const text = Array.isArray(values) && values.length === 1 ? values.at(0) : undefined
  return typeof text === 'string' ? parseReal(text, literalType(text, registry.config), registry) : undefined
}
