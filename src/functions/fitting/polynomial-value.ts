import { bind, type Dependencies, defineFunction, type Factory, signatures } from '../../core/define.js'
import { isCollection } from '../../core/is.js'
import type { MathCollection, MathScalarType, MathType } from '../../core/types.js'
import { spend } from '../../kernels/budget.js'
import { isNumberRow } from '../../kernels/dense/number-rows.js'
import { wideValue } from '../../kernels/fitting/polynomial-fit.js'
import { wide } from '../../kernels/real/double-double.js'
import { mapEntries } from '../../matrices/entrywise.js'
import { createAddScalar } from '../../scalars/add-scalar.js'
import { createMultiplyScalar } from '../../scalars/multiply-scalar.js'
import { entriesOfList } from './lists.js'

export interface PolynomialValue {
  /**
   * The value of a polynomial at `x`, or at each entry of it. The coefficients go from the constant up.
   * @example polynomialValue([1, -3, 2], 5) // 36
   * @example polynomialValue([1, 0, 1], [0, 1, 2]) // [1, 2, 5]
   * @see polynomialFit, polynomialRoot
   */
  (coefficients: ArrayLike<number>, x: number): number
  (coefficients: ArrayLike<number>, x: ArrayLike<number>): number[]
  (coefficients: MathCollection, x: MathScalarType): MathScalarType
  (coefficients: MathCollection, x: MathType): MathType
}

export const createPolynomialValue: Factory<'polynomialValue', PolynomialValue> = defineFunction(
  'polynomialValue',
  [createAddScalar, createMultiplyScalar],
  ({ addScalar, multiplyScalar }) =>
    signatures({
      'Array | Matrix, number | bigint | BigNumber | Fraction | Complex | Unit | Array | Matrix': (
        list,
        x,
      ) => {
        const coefficients = entriesOfList('polynomialValue', 'the coefficients', list)
        const pairs = isNumberRow(coefficients) ? coefficients.map(wide) : undefined
        const valueAt = (point: unknown): unknown => {
          // Terms cancel near a root, or in a fit over years. Pairs of doubles keep the digits, but overflow earlier.
          const exact = pairs && typeof point === 'number' ? wideValue(pairs, wide(point)).hi : NaN
          if (Number.isFinite(exact)) return exact
          spend(50 * coefficients.length)
          return coefficients.reduceRight((sum, coefficient) =>
            addScalar(multiplyScalar(sum, point), coefficient),
          )
        }
        return isCollection(x) ? mapEntries(x, valueAt) : valueAt(x)
      },
    }),
  { soft: true },
)
export const polynomialValue: PolynomialValue = bind(createPolynomialValue)
export const polynomialValueDependencies: Dependencies = { createPolynomialValue }
