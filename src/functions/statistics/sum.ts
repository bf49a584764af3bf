import { bind, type Dependencies, defineFunction, type Factory } from '../../core/define.js'
import { sumNumbers } from '../../kernels/real/summation.js'
import { parseReal } from '../../scalars/literal.js'
import { createAdd } from '../arithmetic/add.js'
import { numbersOf, operandsOf } from './samples.js'
import { type Statistic, statisticSignatures } from './statistic.js'
import { loneLiteral, totalOf } from './totals.js'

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
  [createAdd],
  ({ add }, { config, registry }) =>
    statisticSignatures(
      'sum',
      (values) => {
        const numbers = numbersOf(values)
        if (numbers) return sumNumbers(numbers)
        const literal = loneLiteral(values, registry)
        if (literal !== undefined) return literal
        const entries = operandsOf(values, registry)
        return entries.length ? totalOf('sum', entries, add) : parseReal('0', config.number, registry)
      },
      registry,
    ),
)
export const sum: Sum = bind(createSum)
export const sumDependencies: Dependencies = { createSum }
