import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import type { Collection, MathCollection, MathScalarType, MathType, Matrix } from '../../core/types.js'
import { reserve, spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { covarianceOfNumbers } from '../../kernels/real/spread.js'
import { checkedSize, entriesOf } from '../../matrices/dense/nested.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { entriesOfList, listLike, refuseNaN, requireSameLength } from '../fitting/lists.js'
import { deviationsOf, sumOfProducts } from './dispersion.js'
import { operandsOf, rowsOf, swapped } from './samples.js'
import { perCount } from './totals.js'

export interface Covariance {
  /**
   * The sample covariance of two lists, or the matrix of those of the columns of a table. It divides by n - 1.
   * @example covariance([1, 2, 3], [2, 4, 9]) // 3.5
   * @example covariance([1, 2; 2, 4; 3, 9]) // [[1, 3.5], [3.5, 13]]
   * @see corr, variance
   */
  (x: ArrayLike<number>, y: ArrayLike<number>): number
  (x: MathCollection, y: MathCollection): MathScalarType
  (table: number[][]): number[][]
  (table: Matrix): Matrix
  (table: MathCollection): MathType
}

const NAME = 'covariance'

export const createCovariance: Factory<'covariance', Covariance> = defineFunction(
  NAME,
  [createAdd, createSubtract, createMultiply, createDivide],
  (operations, { registry }) => {
    function variable(role: string, list: Collection): unknown[] {
      const entries = refuseNaN(NAME, role, entriesOfList(NAME, role, list))
      if (entries.length < 2) throw new RangeError(`Function ${NAME} needs at least 2 points (got 1)`)
      return isNumberRow(entries) ? entries : operandsOf(entries, registry)
    }
    function between(x: unknown[], y: unknown[]): unknown {
      requireSameLength(NAME, 'x and y', x.length, y.length)
      spend(10 * x.length)
      if (isNumberRow(x) && isNumberRow(y)) return covarianceOfNumbers(x, y)
      const [dx, dy] = [x, y].map((entries) => deviationsOf(NAME, entries, operations))
      return perCount(sumOfProducts(NAME, dx, dy, operations), x.length - 1, operations.divide)
    }
    return signatures({
      'Array | Matrix, Array | Matrix': (x, y) => between(variable('x', x), variable('y', y)),
      'Array | Matrix': (table) => {
        const size = checkedSize(table)
        if (size.length !== 2 || size[0] === 0)
          throw new RangeError(`Function ${NAME} needs two lists, or a table with a variable in each column`)
        reserve(size[1] ** 2)
        const columns = swapped(rowsOf(entriesOf(table))).map((column, j) =>
          variable(`column ${j + 1}`, column),
        )
        const lower = columns.map((x, i) => columns.slice(0, i + 1).map((y) => between(x, y)))
        const rows = lower.map((row, i) => lower.map((other, j) => (j <= i ? row[j] : other[i])))
        return listLike(table, rows, registry)
      },
    })
  },
  { soft: true },
)
export const covariance: Covariance = bind(createCovariance)
export const covarianceDependencies: Dependencies = { createCovariance }
