import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isMatrix } from '../../core/is.js'
import type { MathCollection, MathScalarType } from '../../core/types.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { correlationOfNumbers } from '../../kernels/real/spread.js'
import { entriesOf, sizeOf } from '../../matrices/dense/nested.js'
import { createAdd } from '../arithmetic/add.js'
import { createDivide } from '../arithmetic/divide.js'
import { createMultiply } from '../arithmetic/multiply.js'
import { createSubtract } from '../arithmetic/subtract.js'
import { createSqrt } from '../exponential/sqrt.js'
import { deviationsOf, sumOfProducts } from './dispersion.js'
import { operandsOf, rowsOf } from './samples.js'

export interface Corr {
  /**
   * Pearson's correlation of two vectors, or of each pair of rows of two matrices.
   * @example corr([1, 2, 3], [1, 3, 2]) // 0.5
   * @see variance, mean
   */
  (x: number[], y: number[]): number
  (x: MathCollection, y: MathCollection): MathScalarType | MathCollection
}

export const createCorr: Factory<'corr', Corr> = defineFunction(
  'corr',
  [createAdd, createSubtract, createMultiply, createDivide, createSqrt],
  ({ add, subtract, multiply, divide, sqrt }, { registry }) => {
    const operations = { add, subtract, multiply, divide }
    const correlate = (xs: unknown[], ys: unknown[]): unknown => {
      const isNested = Array.isArray(xs.at(0)) && Array.isArray(ys.at(0))
      if (xs.length !== ys.length)
        throw new SyntaxError(
          `Dimension mismatch. Array A and B must have the same ${isNested ? 'length' : 'number of elements'}.`,
        )
      if (isNested) {
        const others = rowsOf(ys)
        return rowsOf(xs).map((row, i) => correlate(row, others[i] ?? []))
      }
      if (xs.length === 0) return Number.NaN
      if (isNumberRow(xs) && isNumberRow(ys)) return correlationOfNumbers(xs, ys)
      const [x, y] = [xs, ys].map((values) => deviationsOf('corr', operandsOf(values, registry), operations))
      const [xx, yy, xy] = [
        [x, x],
        [y, y],
        [x, y],
      ].map(([a, b]) => sumOfProducts('corr', a, b, operations))
      return divide(xy, sqrt(multiply(xx, yy)))
    }
    return signatures({
      'Array | Matrix, Array | Matrix': (x, y) => {
        const result = correlate(entriesOf(x), entriesOf(y))
        return isMatrix(x) && Array.isArray(result)
          ? x.createDenseMatrix({ data: result, size: sizeOf(result) })
          : result
      },
    })
  },
)
export const corr: Corr = bind(createCorr)
export const corrDependencies: Dependencies = { createCorr }
