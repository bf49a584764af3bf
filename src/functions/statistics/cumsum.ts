import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { areBuiltIn } from '../../core/dispatch/dispatcher.js'
import { isCollection } from '../../core/is.js'
import type { Collection, MathCollection, MathScalarType, MathType } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { itemAt } from '../../kernels/lists.js'
import { runningSums } from '../../kernels/real/summation.js'
import { entriesOf } from '../../matrices/dense/nested.js'
import { like } from '../../matrices/entrywise.js'
import type { Real } from '../../scalars/literal.js'
import { createAdd } from '../arithmetic/add.js'
import { checkedDimension, operandsOf, rowsOf, swapped, vectorsOf } from './samples.js'
import { explaining, isSuspect } from './statistic.js'

export interface Cumsum {
  /**
   * The running sums of the values, along the first dimension or a given one.
   * @example cumsum([1, 2, 3, 4]) // [1, 3, 6, 10]
   * @see sum
   */
  (...values: number[]): number[]
  <T extends MathCollection>(values: T, dimension?: Real): T
  (...values: (MathScalarType | string)[]): MathScalarType[]
  (...values: MathType[]): MathType[]
}

export const createCumSum: Factory<'cumsum', Cumsum> = defineFunction(
  'cumsum',
  [createAdd],
  ({ add }, { registry }) => {
    const isStandard = areBuiltIn({ add })
    const running = (level: unknown[], dimension: number): unknown[] => {
      spend(level.length)
      if (dimension > 0) return rowsOf(level).map((row) => running(row, dimension - 1))
      if (isStandard && isNumberRow(level)) return runningSums(level)
      if (Array.isArray(itemAt(level, 0))) {
        const columns = swapped(rowsOf(level)).map((column) => running(column, 0))
        return columns.length ? swapped(columns) : level.map(() => [])
      }
      const sums = vectorsOf(level) ?? operandsOf(level, registry)
      if (sums.length === 1 && isSuspect(sums[0])) add(sums[0], sums[0])
      for (let i = 1; i < sums.length; i++) sums[i] = add(sums[i - 1], sums[i])
      return sums
    }
    const along = (values: Collection, dimension: Real = 0): Collection => {
      if (isStandard && dimension === 0 && Array.isArray(values) && isNumberRow(values))
        return runningSums(values)
      const index = checkedDimension(values, dimension)
      return like(
        values,
        explaining('cumsum', () => running(entriesOf(values), index)),
      )
    }
    return signatures({
      'Array | Matrix': (values) => along(values),
      'Array | Matrix, number | BigNumber | bigint | Fraction': along,
      '...any': (values) => {
        if (values.some(isCollection))
          throw new TypeError('All values expected to be scalar in function cumsum')
        return along(values)
      },
    })
  },
)
export const cumsum: Cumsum = bind(createCumSum)
export const cumsumDependencies: Dependencies = { createCumSum }
