import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { areBuiltIn } from '../../core/dispatch/dispatcher.js'
import { isBigNumber, isFraction } from '../../core/is.js'
import type { Collection } from '../../core/types.js'
import { sumNumbers } from '../../kernels/real/summation.js'
import { wholeLike } from '../../scalars/exact-conversion.js'
import { parseReal } from '../../scalars/literal.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { createAdd } from '../arithmetic/add.js'
import { numbersOf, operandsOf, tableNumbersOf, vectorsOf } from './samples.js'
import { condensed, endsOf, storedNumbersOf, vectorSumOf } from './shortcuts.js'
import { type Statistic, statisticSignatures } from './statistic.js'
import { loneLiteral, totalOf } from './totals.js'

const halfOf = (x: unknown): unknown =>
  typeof x === 'bigint' ? x / 2n : isBigNumber(x) ? x.div(2) : isFraction(x) ? x.div(2n) : Number(x) / 2

export interface Sum extends Statistic {
  /**
   * The sum of the values, or the sums along a dimension. Rounding errors do not pile up.
   * @example sum(1e100, 1, -1e100) // 1
   * @example sum([1, 2; 3, 4], 1) // [4, 6]
   * @see cumsum, mean, prod
   */
  (...values: number[]): number
}

export const createSum: Factory<'sum', Sum> = defineFunction(
  'sum',
  [createAdd, createMultiplyScalar],
  ({ add, multiplyScalar }, { config, registry }) => {
    const isStandard = areBuiltIn({ add })
    const sumOf = (values: Collection): unknown => {
      const vector = isStandard && vectorSumOf(values)
      if (vector) return vector.sum
      const table = isStandard && tableNumbersOf(values)
      if (table) return sumNumbers(table)
      const ends = isStandard && endsOf(values)
      if (ends)
        return halfOf(multiplyScalar(add(ends.first, ends.last), wholeLike(ends.first, BigInt(ends.count))))
      const vectors = vectorsOf(values)
      const numbers = isStandard && !vectors && (storedNumbersOf(values) ?? numbersOf(condensed(values)))
      if (numbers) return sumNumbers(numbers)
      const literal = loneLiteral(values, registry)
      if (literal !== undefined) return literal
      const entries = vectors ?? operandsOf(isStandard ? condensed(values) : values, registry)
      return entries.length ? totalOf('sum', entries, add) : parseReal('0', config.number, registry)
    }
    return statisticSignatures('sum', sumOf, registry, isStandard ? sumNumbers : undefined)
  },
)
export const sum: Sum = bind(createSum)
export const sumDependencies: Dependencies = { createSum }
